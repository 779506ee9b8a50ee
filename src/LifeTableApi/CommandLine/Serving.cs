using System.Globalization;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Hosting;
using LifeTableApi.Http;
using LifeTableApi.Problems;
using Microsoft.AspNetCore.Connections;

namespace LifeTableApi.CommandLine;

/// <summary>The service as it is started from a prompt. Its arguments are the host's settings, and --port.</summary>
internal static class Serving
{
    public const string PortOption = "port";

    /// <summary>Set by the container's image, where the service must listen on every interface.</summary>
    public const string ContainerPorts = "ASPNETCORE_HTTP_PORTS";

    private const string UrlsOption = "urls";

    /// <summary>Null if the service can start with these arguments; otherwise the exit code.</summary>
    public static int? RefuseMisuse(string[] args)
    {
        if (MisuseIn(args) is not { } misuse)
            return null;

        Terminal.For(Given(Languages.Option, args)).Remark(misuse);
        return ExitCodes.NothingDone;
    }

    /// <summary>The arguments as the host takes them, with any port made an address.</summary>
    public static string[] SettingsIn(string[] args)
    {
        if (Given(PortOption, args) is not { } port)
            return args;

        var host = Environment.GetEnvironmentVariable(ContainerPorts) is null ? "localhost" : "*";
        return [$"--{UrlsOption}=http://{host}:{port}", .. args];
    }

    /// <summary>False if the service can't listen. It has then said why.</summary>
    public static async Task<bool> TryStartAsync(WebApplication app, string[] args)
    {
        try
        {
            await app.StartAsync();
            return true;
        }
        catch (Exception fault) when (WebServer.CouldNotListen(fault))
        {
            var address = WebServer.AddressIn(app.Configuration);
            Text reason =
                fault.InnerException is AddressInUseException
                    ? new CommandMessages.PortInUse(address)
                    : new CommandMessages.CannotListen(address, fault.GetBaseException().Message);
            Terminal.For(Given(Languages.Option, args)).Remark(reason);
            return false;
        }
    }

    /// <summary>From the arguments alone: a variable named PORT may be meant for another program.</summary>
    private static string? Given(string option, string[] args) =>
        new ConfigurationBuilder().AddCommandLine(args).Build()[option];

    private static Message? MisuseIn(string[] args)
    {
        if (args is [.., "--" + PortOption])
            return new CommandMessages.OptionNeedsValue(PortOption);
        if (Array.Find(args, IsShortOption) is { } shortOption)
            return new CommandMessages.OptionUnknown(Excerpt.Of(shortOption));
        if (Given(PortOption, args) is not { } port)
            return null;

        if (!ushort.TryParse(port, NumberStyles.None, CultureInfo.InvariantCulture, out var number) || number == 0)
            return new CommandMessages.NotAPort(Excerpt.Of(port));
        return Given(UrlsOption, args) is null ? null : new CommandMessages.PortBesideUrls();
    }

    /// <summary>Such as -p, which the host would pass over in silence.</summary>
    private static bool IsShortOption(string arg) => arg is ['-', var letter] && char.IsLetter(letter);
}
