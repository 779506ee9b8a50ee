using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.RegularExpressions;

namespace LifeTableApi.Testing;

/// <summary>The built service in a process of its own, on a free loopback port.</summary>
public sealed partial class ServiceProcess : IAsyncDisposable
{
    /// <summary>The API key that the service accepts, and that <see cref="Client"/> sends.</summary>
    public const string Key = "test-key";

    /// <summary>A benchmark logs a line for each of a million requests, and nobody reads those.</summary>
    private const int MostLogLines = 1000;

    // Far more than either needs: they are there to end a hang, even on a busy machine.
    private static readonly TimeSpan LongestStart = TimeSpan.FromMinutes(2);
    private static readonly TimeSpan LongestRequest = TimeSpan.FromMinutes(10);

    private readonly TaskCompletionSource<Uri> listening = new(TaskCreationOptions.RunContinuationsAsynchronously);

    private ServiceProcess(ProcessStartInfo command)
    {
        Process = Process.Start(command)!;
        Process.OutputDataReceived += (_, line) => OnOutput(line.Data);
        Process.ErrorDataReceived += (_, line) => OnOutput(line.Data);
        Process.BeginOutputReadLine();
        Process.BeginErrorReadLine();
    }

    public HttpClient Client { get; } = NewClient();

    /// <summary>Its first <see cref="MostLogLines"/> lines of output.</summary>
    public ConcurrentQueue<string> Log { get; } = [];

    public Process Process { get; }

    public int Id => Process.Id;

    /// <summary>The built program with the given arguments, not yet started.</summary>
    public static ProcessStartInfo Command(params string[] arguments) => CommandIn(AppContext.BaseDirectory, arguments);

    /// <summary>Returns once the service is listening.</summary>
    /// <param name="environment">Settings as environment variables, such as Storage__Provider.</param>
    public static Task<ServiceProcess> StartAsync(
        string connectionString,
        params (string Name, string Value)[] environment
    ) => StartFromAsync(AppContext.BaseDirectory, connectionString, environment);

    /// <summary>The same, for the build that was published to a folder.</summary>
    public static async Task<ServiceProcess> StartFromAsync(
        string folder,
        string connectionString,
        params (string Name, string Value)[] environment
    )
    {
        // Port 0 leaves the choice to the system, and the service logs the one that it got.
        var command = CommandIn(folder, "--urls", "http://127.0.0.1:0");
        command.Environment["ASPNETCORE_ENVIRONMENT"] = "Production";
        command.Environment["ConnectionStrings__LifeTables"] = connectionString;
        command.Environment["Auth__ApiKeys__0"] = Key;
        foreach (var (name, value) in environment)
            command.Environment[name] = value;

        var service = new ServiceProcess(command);
        service.Client.BaseAddress = await service.WaitForAddressAsync();
        return service;
    }

    /// <summary>Sends SIGTERM.</summary>
    public async Task AskToStopAsync()
    {
        using var signal = Process.Start("sh", ["-c", $"kill -TERM {Id}"]);
        await signal.WaitForExitAsync();
    }

    /// <summary>Sends SIGKILL.</summary>
    public async Task KillAsync()
    {
        Process.Kill();
        await Process.WaitForExitAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await KillAsync();
        Process.Dispose();
        Client.Dispose();
    }

    private static ProcessStartInfo CommandIn(string folder, params string[] arguments)
    {
        var program = Path.Combine(folder, "LifeTableApi.dll");
        return new ProcessStartInfo("dotnet", [program, .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
    }

    private static HttpClient NewClient()
    {
        var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { Timeout = LongestRequest };
        client.DefaultRequestHeaders.Add("X-Api-Key", Key);
        return client;
    }

    [GeneratedRegex(@"listening on: \W*(?<address>http://127\.0\.0\.1:\d+)")]
    private static partial Regex ListeningLine();

    private async Task<Uri> WaitForAddressAsync()
    {
        var firstToEnd = await Task.WhenAny(listening.Task, Process.WaitForExitAsync(), Task.Delay(LongestStart));
        if (firstToEnd == listening.Task)
            return await listening.Task;

        await DisposeAsync();
        throw new InvalidOperationException("The service did not start:\n" + string.Join('\n', Log));
    }

    private void OnOutput(string? line)
    {
        if (line is null || Log.Count >= MostLogLines)
            return;

        Log.Enqueue(line);

        var match = ListeningLine().Match(line);
        if (match.Success)
            listening.TrySetResult(new Uri(match.Groups["address"].Value));
    }
}
