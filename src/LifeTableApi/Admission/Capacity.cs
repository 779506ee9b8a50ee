using LifeTableApi.Problems;

namespace LifeTableApi.Admission;

/// <summary>
/// The process's memory and cores, shared out by kind of work, so that no work waits behind a far larger kind.
/// A cost is an estimate of the bytes that work holds until its answer has been sent.
/// </summary>
/// <param name="longestWait">For memory, before a request is refused.</param>
internal sealed class Capacity(long heapBytes, TimeSpan longestWait) : IDisposable
{
    /// <summary>Up to this cost a request is simply answered.</summary>
    public const long SmallCost = Megabyte / 2;

    /// <summary>Above this cost an answer is streamed.</summary>
    public const long MediumCost = 2 * Megabyte;

    public const long Megabyte = 1 << 20;

    // A quarter of the heap is left for small requests, the service's own data, and garbage.
    private readonly MemoryBudget uploads = new(heapBytes / 3);
    private readonly MemoryBudget mediumAnswers = new(heapBytes / 12);

    private readonly WorkerThreads mediumThreads = new("Medium requests");

    public MemoryBudget LargeAnswers { get; } = new(heapBytes / 3);

    public WorkerThreads LargeThreads { get; } = new("Large answers");

    public WorkerThreads BatchThreads { get; } = new("Batches");

    public TimeSpan LongestWait => longestWait;

    /// <summary>Runs a calculation, with the sending of its answer, once there is room for it.</summary>
    public Task RunAsync(long cost, Func<Task> work, CancellationToken cancellation) =>
        cost <= SmallCost ? work() : AdmitAsync(cost, work, cancellation);

    /// <summary>For what is read into memory from a request's body. Null where that is too little to count.</summary>
    public async ValueTask<IDisposable?> ReserveForUploadAsync(long cost, CancellationToken cancellation) =>
        cost <= SmallCost ? null : await uploads.ReserveAsync(cost, longestWait, cancellation);

    /// <summary>No wait would help such work.</summary>
    public void RequireWithinHeap(long cost)
    {
        if (cost <= heapBytes)
            return;

        var message = new AdmissionMessages.BeyondMemory(cost / Megabyte, heapBytes / Megabyte);
        throw new ProblemException(ProblemCode.RequestTooLarge, message);
    }

    public void Dispose()
    {
        IDisposable[] parts = [uploads, mediumAnswers, LargeAnswers, mediumThreads, LargeThreads, BatchThreads];
        foreach (var part in parts)
            part.Dispose();
    }

    private async Task AdmitAsync(long cost, Func<Task> work, CancellationToken cancellation)
    {
        RequireWithinHeap(cost);
        var budget = cost > MediumCost ? LargeAnswers : mediumAnswers;
        var threads = cost > MediumCost ? LargeThreads : mediumThreads;

        using var reserved = await budget.ReserveAsync(cost, longestWait, cancellation);
        await threads.RunAsync(work, cancellation);
    }
}
