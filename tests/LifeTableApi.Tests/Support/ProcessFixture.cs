namespace LifeTableApi.Tests;

/// <summary>A real process, slow to start, that the tests of a class share.</summary>
public abstract class ProcessFixture : IAsyncLifetime
{
    private ServiceProcess? service;

    public Scratch Scratch { get; } = new();

    public ServiceProcess Service => service ?? throw new InvalidOperationException("The service has not started.");

    public HttpClient Client => Service.Client;

    public virtual async Task InitializeAsync() => service = await StartAsync();

    public virtual async Task DisposeAsync()
    {
        if (service is not null)
            await service.DisposeAsync();

        Scratch.Dispose();
    }

    protected abstract Task<ServiceProcess> StartAsync();
}
