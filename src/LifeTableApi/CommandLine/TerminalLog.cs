using LifeTableApi.Batches;

namespace LifeTableApi.CommandLine;

/// <summary>
/// Where a run says what the service would log: why a database is out of reach, or a fault of its own.
/// </summary>
internal sealed class TerminalLog(Terminal terminal) : ILogger<BatchRun>
{
    private readonly HashSet<string> said = [];

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Error;

    public void Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception? exception,
        Func<TState, Exception?, string> formatter
    )
    {
        // Every table of a batch may meet the same fault.
        var line = $"{formatter(state, exception)} {exception}".TrimEnd();
        lock (said)
        {
            if (said.Add(line))
                terminal.WriteRemark(line);
        }
    }
}
