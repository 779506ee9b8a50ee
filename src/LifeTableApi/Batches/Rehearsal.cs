using System.Diagnostics.Metrics;
using LifeTableApi.Calculations;
using LifeTableApi.Fixes;
using LifeTableApi.Hosting;
using LifeTableApi.Results;

namespace LifeTableApi.Batches;

/// <summary>Builds tables that nobody will receive, to see whether they can be built. The metrics omit them.</summary>
internal sealed class Rehearsal(Operation operation, Workspace work, CancellationToken cancellation)
{
    // A wrong unit or column often gives a table too, but hardly one with a life expectancy in this range.
    private const double LowestE0 = 10;
    private const double HighestE0 = 105;

    private static readonly ServiceMetrics Unheard = new(new UnheardMeters());

    private readonly Workspace unmeasured = new(work.Catalog, Unheard, work.Audience, cancellation);

    /// <summary>Blocks until it is done.</summary>
    public ResultBody Result(BatchItem item) => item.RunAsync(operation, unmeasured).AsTask().GetAwaiter().GetResult();

    public TrialOutcome Outcome(BatchItem item)
    {
        try
        {
            var isAbsurd = Result(item) is LifeTableResult { E0: < LowestE0 or > HighestE0 };
            return new TrialOutcome { GaveTable = !isAbsurd };
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            return new TrialOutcome { Refusal = Refusal.Of(failure) };
        }
    }

    private sealed class UnheardMeters : IMeterFactory
    {
        public Meter Create(MeterOptions options) => new("Rehearsals");

        public void Dispose() { }
    }
}
