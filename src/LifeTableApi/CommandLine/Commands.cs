using LifeTableApi.Hosting;
using LifeTableApi.Storage;

namespace LifeTableApi.CommandLine;

/// <summary>What the program does besides serving.</summary>
internal static class Commands
{
    private const string Usage = """
        lifetable-api [--urls URL] [--Setting:Name VALUE]...   serve, on http://localhost:5080 by default
        lifetable-api backup FILE [--Setting:Name VALUE]...    copy the SQLite database to a new file, even while it is in use
        lifetable-api healthcheck [URL]                        exit with 0 if the service answers
        lifetable-api --version
        """;

    /// <summary>The exit code, or null if the arguments ask for the service.</summary>
    public static async Task<int?> RunAsync(string[] args) =>
        args switch
        {
            ["--version"] => Say(ServiceVersion.Current, 0),
            ["--help" or "-h" or "help"] => Say(Usage, 0),
            ["backup", var file, .. var settings] when !file.StartsWith('-') => await BackUpAsync(file, settings),
            ["healthcheck"] => await CheckAsync(
                $"http://localhost:{Environment.GetEnvironmentVariable("ASPNETCORE_HTTP_PORTS")?.Split(';')[0] ?? "5080"}"
            ),
            ["healthcheck", var url] => await CheckAsync(url),
            [var word, ..] when char.IsLetter(word.FirstOrDefault()) && !word.Contains('=') => Say(Usage, 2),
            _ => null,
        };

    private static async Task<int> BackUpAsync(string file, string[] settings)
    {
        var configuration = WebApplication
            .CreateBuilder(new WebApplicationOptions { Args = settings, ContentRootPath = AppContext.BaseDirectory })
            .Configuration;
        if (Databases.From(configuration) is not SqliteDatabase database)
            return Say("Back up PostgreSQL with pg_dump.", 2);
        try
        {
            await database.BackUpAsync(file);
            return Say($"Copied {database.Location} to {Path.GetFullPath(file)}", 0);
        }
        catch (System.Data.Common.DbException fault)
        {
            return Say($"Could not copy {database.Location} to {file}, which must be a new file: {fault.Message}", 1);
        }
    }

    /// <summary>The runtime's container image has no curl.</summary>
    private static async Task<int> CheckAsync(string url)
    {
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false })
        {
            Timeout = TimeSpan.FromSeconds(10),
        };
        try
        {
            using var answer = await client.GetAsync(url.TrimEnd('/') + "/health/ready");
            return Say(await answer.Content.ReadAsStringAsync(), answer.IsSuccessStatusCode ? 0 : 1);
        }
        catch (Exception fault)
            when (fault
                    is HttpRequestException
                        or TaskCanceledException
                        or InvalidOperationException
                        or NotSupportedException
            )
        {
            return Say(fault.Message, 1);
        }
    }

    private static int Say(string text, int exitCode)
    {
        (exitCode == 0 ? Console.Out : Console.Error).WriteLine(text);
        return exitCode;
    }
}
