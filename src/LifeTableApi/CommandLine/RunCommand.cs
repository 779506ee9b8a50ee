using LifeTableApi.Batches;
using LifeTableApi.Files.Reading.Vocabulary;
using LifeTableApi.Reference;

namespace LifeTableApi.CommandLine;

/// <summary>run ROUTE FILE…: a batch with no server.</summary>
internal sealed class RunCommand(Arguments arguments, BatchRoutes routes, Terminal terminal)
{
    public async Task<int> RunAsync()
    {
        if (arguments.Operands.Count == 0)
            throw new MisuseException(new RunMessages.NoRouteGiven());

        var route = routes.Require(arguments.Operands[0]);
        var options = new RunOptions(arguments, terminal.Language);
        var files = InputFile.AllOf(arguments.Operands.Skip(1), routes);
        PatternCompiling.IsOn = !files.TrueForAll(file => file.IsSmall);
        try
        {
            return await RunAsync(route, files, options);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            var output = options.OutputPath ?? InputFile.Standard;
            throw new MisuseException(new RunMessages.OutputUnwritable(output, fault.Message));
        }
    }

    private async Task<int> RunAsync(string route, List<InputFile> files, RunOptions options)
    {
        await using var services = LocalServices.Build(options.Settings);
        using var outputFile = options.OutputPath is null ? null : new OutputFile(options.OutputPath, files);
        var output = outputFile?.Stream ?? Console.OpenStandardOutput();

        // The built-in tables are made while the options and the files are read.
        var catalog = Task.Run(services.GetRequiredService<Catalog>);

        var flags = new Flags(routes);
        var report = new RunReport(terminal, flags, options.Warnings);
        var batch = new LocalBatch(routes, route, files, report) { Terminal = terminal, Flags = flags };
        var running = Task.Run(() => batch.RunAsync(options.Query, output, services));
        if (ProgressBar.Suits(writesToFile: outputFile is not null))
            await new ProgressBar(batch, report, terminal).ShowDuringAsync(running);

        var isWhole = await running;
        var hasDatabase = (await catalog).HasStore;
        report.SayWhatWasLeftUnsaid();
        if (report.LackedStoredTable && !hasDatabase)
            terminal.Remark(new RunMessages.NoDatabase());

        if (!isWhole || report.Tables == 0)
        {
            if (options.OutputPath is not null)
                terminal.Remark(new RunMessages.NothingWritten(options.OutputPath));
            return ExitCodes.NothingDone;
        }

        outputFile?.Complete();
        var totals = report.Totals();
        report.Note(options.OutputPath is null ? totals : new RunMessages.Written(options.OutputPath, totals));
        return report.Failures == 0 ? ExitCodes.Succeeded : ExitCodes.Failed;
    }
}
