using System.Data.Common;
using LifeTableApi.Hosting;
using LifeTableApi.Storage;

namespace LifeTableApi.CommandLine;

/// <summary>What the program does besides serving.</summary>
internal static class Commands
{
    private const int Succeeded = 0;
    private const int Failed = 1;
    private const int Misused = 2;

    private const string Usage = """
        lifetable-api [--urls URL] [--Setting:Name VALUE]...   serve, on http://localhost:5080 by default
        lifetable-api backup FILE [--Setting:Name VALUE]...    copy the SQLite database to a new file, even while it is in use
        lifetable-api healthcheck [URL]                        exit with 0 if the service answers
        lifetable-api --version
        """;

    private static readonly TimeSpan LongestWaitForHealth = TimeSpan.FromSeconds(10);

    /// <summary>The exit code, or null if the arguments ask for the service.</summary>
    public static async Task<int?> RunAsync(string[] args) =>
        args switch
        {
            ["--version"] => Say(ServiceVersion.Current, Succeeded),
            ["--help" or "-h" or "help"] => Say(Usage, Succeeded),
            ["backup", var file, .. var settings] when !file.StartsWith('-') => await BackUpAsync(file, settings),
            ["healthcheck"] => await CheckHealthAsync(LocalAddress()),
            ["healthcheck", var url] => await CheckHealthAsync(url),
            [var first, ..] when LooksLikeCommand(first) => Say(Usage, Misused),
            _ => null,
        };

    /// <summary>A setting is written --Name VALUE or Name=VALUE.</summary>
    private static bool LooksLikeCommand(string argument) =>
        char.IsLetter(argument.FirstOrDefault()) && !argument.Contains('=');

    private static async Task<int> BackUpAsync(string file, string[] args)
    {
        var settings = WebServer.CreateBuilder(args).Configuration;
        if (Databases.From(settings) is not SqliteDatabase database)
            return Say("Back up PostgreSQL with pg_dump.", Misused);

        try
        {
            await database.BackUpAsync(file);
            return Say($"Copied {database.Location} to {Path.GetFullPath(file)}", Succeeded);
        }
        catch (Exception fault) when (fault is DbException or IOException or UnauthorizedAccessException)
        {
            var why = $"Could not copy {database.Location} to {file}: {fault.Message}";
            return Say(why, Failed);
        }
    }

    private static string LocalAddress()
    {
        var ports = Environment.GetEnvironmentVariable("ASPNETCORE_HTTP_PORTS") ?? WebServer.DefaultPort;
        return $"http://localhost:{ports.Split(';')[0]}";
    }

    /// <summary>The runtime's container image has no curl.</summary>
    private static async Task<int> CheckHealthAsync(string url)
    {
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        client.Timeout = LongestWaitForHealth;
        try
        {
            using var answer = await client.GetAsync($"{url.TrimEnd('/')}{WebServer.ProbesPath}/ready");
            var body = await answer.Content.ReadAsStringAsync();
            return Say(body, answer.IsSuccessStatusCode ? Succeeded : Failed);
        }
        catch (Exception fault) when (MeansNoAnswer(fault))
        {
            return Say(fault.Message, Failed);
        }
    }

    /// <summary>The service is out of reach or too slow, or the address is not one of HTTP.</summary>
    private static bool MeansNoAnswer(Exception fault) =>
        fault is HttpRequestException or TaskCanceledException or InvalidOperationException or NotSupportedException;

    private static int Say(string text, int exitCode)
    {
        var output = exitCode == Succeeded ? Console.Out : Console.Error;
        output.WriteLine(text);
        return exitCode;
    }
}
