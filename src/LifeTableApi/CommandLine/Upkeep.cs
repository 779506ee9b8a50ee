using System.Data.Common;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Hosting;
using LifeTableApi.Storage;

namespace LifeTableApi.CommandLine;

/// <summary>The commands for whoever operates the service.</summary>
internal static class Upkeep
{
    private static readonly TimeSpan LongestWaitForHealth = TimeSpan.FromSeconds(10);

    public static async Task<int> BackUpAsync(string file, string[] args, Terminal terminal)
    {
        // The host would read a path that starts with a slash as the name of a setting.
        string[] settings = [.. args.Where(arg => arg != file)];
        if (Databases.From(WebServer.CreateBuilder(settings).Configuration) is not SqliteDatabase database)
            throw new MisuseException(new CommandMessages.BackupIsForSqlite());

        try
        {
            await database.BackUpAsync(file);
            terminal.Answer(new CommandMessages.BackupMade(database.Location, Path.GetFullPath(file)));
            return ExitCodes.Succeeded;
        }
        catch (Exception fault) when (fault is DbException or IOException or UnauthorizedAccessException)
        {
            terminal.Remark(new CommandMessages.BackupFailed(database.Location, file, fault.Message));
            return ExitCodes.Failed;
        }
    }

    /// <summary>The runtime's container image has no curl.</summary>
    public static async Task<int> CheckHealthAsync(Arguments arguments, Terminal terminal)
    {
        var url = arguments.Operands is [var given, ..] ? given : LocalAddress(arguments.ValueOf(Serving.PortOption));

        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        client.Timeout = LongestWaitForHealth;
        try
        {
            using var answer = await client.GetAsync($"{url.TrimEnd('/')}{WebServer.ProbesPath}/ready");
            var body = Text.Verbatim(await answer.Content.ReadAsStringAsync());
            if (answer.IsSuccessStatusCode)
            {
                terminal.Answer(body);
                return ExitCodes.Succeeded;
            }
            terminal.Remark(body);
        }
        catch (Exception fault) when (MeansNoAnswer(fault))
        {
            terminal.Remark(Text.Verbatim(fault.Message));
        }
        return ExitCodes.Failed;
    }

    private static string LocalAddress(string? port)
    {
        var ports = port ?? Environment.GetEnvironmentVariable(Serving.ContainerPorts) ?? WebServer.DefaultPort;
        return $"http://localhost:{ports.Split(';')[0]}";
    }

    /// <summary>The service is out of reach or too slow, or the address is not one of HTTP.</summary>
    private static bool MeansNoAnswer(Exception fault) =>
        fault
            is HttpRequestException
                or TaskCanceledException
                or InvalidOperationException
                or NotSupportedException
                or UriFormatException;
}
