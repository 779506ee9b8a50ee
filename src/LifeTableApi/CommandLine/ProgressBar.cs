using System.Runtime.InteropServices;
using Spectre.Console;

namespace LifeTableApi.CommandLine;

/// <summary>Shows on standard error how far a run has come.</summary>
internal sealed class ProgressBar(LocalBatch batch, RunReport report, Terminal terminal)
{
    // Most runs end sooner, and are spared the drawing and the counting.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100);

    private Task<int>? counting;

    /// <summary>Only on a terminal, and not on one to which the tables themselves are written.</summary>
    public static bool Suits(bool writesToFile) =>
        !Console.IsErrorRedirected
        && (writesToFile || Console.IsOutputRedirected)
        && Environment.GetEnvironmentVariable("TERM") != "dumb";

    public async Task ShowDuringAsync(Task run)
    {
        if (await Task.WhenAny(run, Task.Delay(Patience)) == run)
            return;

        var console = AnsiConsole.Create(
            new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes }
        );
        using var onInterruption = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => console.Cursor.Show());

        var writeDirectly = terminal.WriteRemark;
        terminal.WriteRemark = line => console.WriteLine(line);
        await console
            .Progress()
            .AutoClear(true)
            .Columns(new ProgressBarColumn(), new ElapsedTimeColumn(), new TaskDescriptionColumn())
            .StartAsync(drawing => FollowAsync(run, drawing.AddTask(Doing(total: null))));
        terminal.WriteRemark = writeDirectly;
    }

    private async Task FollowAsync(Task run, ProgressTask bar)
    {
        while (!run.IsCompleted)
        {
            // A batch streams, so its length is known only by reading its files again.
            if (batch.CountItems is { } count)
                counting ??= Task.Run(count);

            int? total = counting is { IsCompletedSuccessfully: true } ? await counting : null;
            bar.IsIndeterminate = total is null || report.ItemsAnswered >= total;
            bar.Description = Doing(total);

            // The last step is the writing of the output, and keeps the clock running.
            bar.MaxValue = (total ?? report.ItemsAnswered) + 1;
            bar.Value = report.ItemsAnswered;

            await Task.WhenAny(run, Task.Delay(Tick));
        }
    }

    private string Doing(int? total)
    {
        if (batch.CountItems is null)
            return new RunMessages.Reading().In(terminal.Language);
        if (total is null)
            return new RunMessages.Done(report.ItemsAnswered).In(terminal.Language);

        return new RunMessages.DoneOf(report.ItemsAnswered, total.Value).In(terminal.Language);
    }
}
