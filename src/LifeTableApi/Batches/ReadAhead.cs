using System.Collections.Concurrent;
using LifeTableApi.Admission;

namespace LifeTableApi.Batches;

/// <summary>The memory of one batch's chunks that are started and not yet sent. They are sent in order.</summary>
internal sealed class ReadAhead(Capacity capacity) : IDisposable
{
    // One batch may hold this fraction of the memory for large answers, so that a slow reader leaves room for others.
    private const int Shares = 8;

    private readonly MemoryBudget own = new(capacity.LargeAnswers.Bytes / Shares);
    private readonly ConcurrentQueue<(IDisposable Own, IDisposable? Shared)> reserved = [];

    private bool hasBegun;

    /// <summary>Blocks until there is room. Only a batch that has not begun is refused for lack of it.</summary>
    public void Reserve(long cost, CancellationToken cancellation)
    {
        var longestWait = hasBegun ? Timeout.InfiniteTimeSpan : capacity.LongestWait;
        hasBegun = true;

        var ownPart = From(own);
        var sharedPart = cost > Capacity.MediumCost ? From(capacity.LargeAnswers) : null;
        reserved.Enqueue((ownPart, sharedPart));

        IDisposable From(MemoryBudget budget) =>
            budget.ReserveAsync(cost, longestWait, cancellation).GetAwaiter().GetResult();
    }

    public void ReleaseOldest()
    {
        if (!reserved.TryDequeue(out var oldest))
            return;

        oldest.Shared?.Dispose();
        oldest.Own.Dispose();
    }

    public void Dispose()
    {
        while (!reserved.IsEmpty)
            ReleaseOldest();
        own.Dispose();
    }
}
