using LifeTableApi.Batches;
using LifeTableApi.Calculations;
using LifeTableApi.Hosting;
using LifeTableApi.Http;
using LifeTableApi.Problems;

namespace LifeTableApi.CommandLine;

/// <summary>What the program does besides serving.</summary>
internal static class Commands
{
    public const string Run = "run";
    public const string Backup = "backup";
    public const string HealthCheck = "healthcheck";

    private const string Help = "help";

    private static readonly string[] Names = [Run, Backup, HealthCheck, Help];

    /// <summary>The exit code, or null if the arguments ask for the service.</summary>
    public static async Task<int?> RunAsync(string[] args, IReadOnlyList<Operation> operations)
    {
        if (args is ["--version"])
        {
            Console.Out.WriteLine(ServiceVersion.Current);
            return ExitCodes.Succeeded;
        }

        if (args is [var command, .. var rest] && LooksLikeCommand(command))
            return await RunAsync(command, rest, new BatchRoutes(operations));
        if (args.Contains("--help") || args.Contains("-h"))
            return await RunAsync(Help, args, new BatchRoutes(operations));

        return Serving.RefuseMisuse(args);
    }

    /// <summary>A setting is written --Name VALUE or Name=VALUE.</summary>
    private static bool LooksLikeCommand(string argument) =>
        char.IsLetter(argument.FirstOrDefault()) && !argument.Contains('=');

    private static async Task<int> RunAsync(string command, string[] args, BatchRoutes routes)
    {
        var arguments = Arguments.Parse(args);
        var terminal = Terminal.For(arguments.Language);
        var help = new HelpPages(terminal.Language, routes);
        try
        {
            return (command, arguments.Operands) switch
            {
                (Help, [Run, ..]) => help.ShowRun(arguments.Operands.ElementAtOrDefault(1)),
                (Help, _) => help.ShowCommands(),
                (Run, var operands) when arguments.WantsHelp => help.ShowRun(operands.ElementAtOrDefault(0)),
                (Run, _) => await new RunCommand(arguments, routes, terminal).RunAsync(),
                (Backup or HealthCheck, _) when arguments.WantsHelp => help.ShowCommands(),
                (Backup, [var file, ..]) => await Upkeep.BackUpAsync(file, args, terminal),
                (Backup, []) => throw new MisuseException(new CommandMessages.BackupNeedsFile()),
                (HealthCheck, _) => await Upkeep.CheckHealthAsync(arguments, terminal),
                _ => throw Unknown(command, routes),
            };
        }
        catch (MisuseException misuse)
        {
            terminal.Remark(misuse.Reason);
            return ExitCodes.NothingDone;
        }
    }

    private static MisuseException Unknown(string command, BatchRoutes routes)
    {
        var shown = Excerpt.Of(command);
        if (Spelling.Nearest(command, Names) is { } similar)
            return new MisuseException(new CommandMessages.CommandMistyped(shown, similar));
        if (Spelling.Nearest(command, routes.Names) is { } route)
            return new MisuseException(new CommandMessages.CommandMistyped(shown, $"{Run} {route}"));

        return new MisuseException(new CommandMessages.CommandUnknown(shown, Names));
    }
}
