using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc.Testing;

namespace LifeTableApi.Tests;

/// <summary>The service in this process, on a database of its own.</summary>
public sealed class Api : IDisposable
{
    private readonly WebApplicationFactory<Program> factory = new();

    public Api()
        : this([]) { }

    /// <param name="settings">Named as in docs/operations.md. They override those that every test starts with.</param>
    internal Api(params (string Name, string? Value)[] settings)
    {
        var service = factory.WithWebHostBuilder(host => Configure(host, settings));

        Client = service.CreateClient();
        Client.DefaultRequestHeaders.Add("X-Api-Key", ServiceProcess.Key);
        Anonymous = service.CreateClient();
    }

    /// <summary>Sends a valid key with every request.</summary>
    public HttpClient Client { get; }

    /// <summary>Sends no credentials of its own.</summary>
    public HttpClient Anonymous { get; }

    public Scratch Scratch { get; } = new();

    public void Dispose()
    {
        factory.Dispose();
        Scratch.Dispose();
    }

    private void Configure(IWebHostBuilder host, (string Name, string? Value)[] settings)
    {
        host.UseSetting("ConnectionStrings:LifeTables", Scratch.ConnectionString);
        host.UseSetting("Auth:ApiKeys:0", ServiceProcess.Key);
        host.UseSetting("Serilog:MinimumLevel:Default", "Error");
        foreach (var (name, value) in settings)
            host.UseSetting(name, value);
    }
}
