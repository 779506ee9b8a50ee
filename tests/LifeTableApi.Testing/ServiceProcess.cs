using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace LifeTableApi.Testing;

/// <summary>The built service in a process of its own, on a free loopback port.</summary>
public sealed partial class ServiceProcess : IAsyncDisposable
{
    public const string Key = "test-key";

    private readonly Process process;
    private readonly TaskCompletionSource<Uri> listening = new(TaskCreationOptions.RunContinuationsAsynchronously);

    private ServiceProcess(ProcessStartInfo start)
    {
        process = Process.Start(start)!;
        process.OutputDataReceived += (_, line) => Note(line.Data);
        process.ErrorDataReceived += (_, line) => Note(line.Data);
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public HttpClient Client { get; } =
        new(new SocketsHttpHandler { UseProxy = false })
        {
            Timeout = TimeSpan.FromMinutes(10),
            DefaultRequestHeaders = { { "X-Api-Key", Key } },
        };

    /// <summary>Its first thousand lines of output.</summary>
    public ConcurrentQueue<string> Log { get; } = [];

    public int Id => process.Id;

    public Process Process => process;

    public static ProcessStartInfo Command(params string[] arguments) =>
        new("dotnet", [Path.Combine(AppContext.BaseDirectory, "LifeTableApi.dll"), .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

    /// <param name="environment">Settings as environment variables, such as Storage__Provider.</param>
    public static async Task<ServiceProcess> StartAsync(
        string connectionString,
        params (string Name, string Value)[] environment
    )
    {
        var start = Command("--urls", "http://127.0.0.1:0");
        (
            start.Environment["ASPNETCORE_ENVIRONMENT"],
            start.Environment["ConnectionStrings__LifeTables"],
            start.Environment["Auth__ApiKeys__0"]
        ) = ("Production", connectionString, Key);
        foreach (var (name, value) in environment)
            start.Environment[name] = value;

        var service = new ServiceProcess(start);
        if (
            await Task.WhenAny(
                service.listening.Task,
                service.process.WaitForExitAsync(),
                Task.Delay(TimeSpan.FromMinutes(2))
            ) != service.listening.Task
        )
        {
            await service.DisposeAsync();
            throw new InvalidOperationException("The service did not start:\n" + string.Join('\n', service.Log));
        }
        service.Client.BaseAddress = await service.listening.Task;
        return service;
    }

    /// <summary>Sends SIGTERM.</summary>
    public async Task AskToStopAsync()
    {
        using var signal = Process.Start("sh", ["-c", "kill -TERM " + Id.ToString(CultureInfo.InvariantCulture)]);
        await signal.WaitForExitAsync();
    }

    /// <summary>Sends SIGKILL.</summary>
    public async Task KillAsync()
    {
        process.Kill();
        await process.WaitForExitAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await KillAsync();
        process.Dispose();
        Client.Dispose();
    }

    [GeneratedRegex(@"listening on: \W*(http://127\.0\.0\.1:\d+)")]
    private static partial Regex Address();

    private void Note(string? line)
    {
        if (line is null || Log.Count >= 1000)
            return;
        Log.Enqueue(line);
        if (Address().Match(line) is { Success: true } match)
            listening.TrySetResult(new(match.Groups[1].Value));
    }
}
