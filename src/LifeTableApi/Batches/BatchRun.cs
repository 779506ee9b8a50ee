using System.Runtime.CompilerServices;
using LifeTableApi.Admission;
using LifeTableApi.Calculations;
using LifeTableApi.Fixes;
using LifeTableApi.Http;
using LifeTableApi.Problems;

namespace LifeTableApi.Batches;

/// <summary>Runs a batch's items on every core, a chunk at a time. One bad table never stops the others.</summary>
/// <param name="fixes">Null where the upload is no file.</param>
internal sealed class BatchRun(
    BatchSource source,
    Operation operation,
    Workspace work,
    Capacity capacity,
    ILogger logger,
    FixFinder? fixes
)
{
    // Large enough that handing work between threads costs little, small enough to start answering at once.
    private const int ChunkItems = 56;
    private const int ChunkBytes = 1 << 16;

    // About the text of a full chunk of single-year tables.
    private const long LeastChunkCost = Capacity.Megabyte;

    /// <summary>Whether each result carries its request.</summary>
    public bool Echoes { get; init; }

    /// <summary>Is told of each answer.</summary>
    public ILocalCaller? Local { get; init; }

    /// <summary>For the heading of a sheet. It may read the whole upload.</summary>
    public string[] KeyNames() => [.. source.KeyNames()];

    /// <summary>The answers in input order. A chunk lasts until the next is asked for.</summary>
    /// <param name="write">Turns all but large answers into text, on the thread that worked them out.</param>
    public async IAsyncEnumerable<AnswerChunk> ChunksAsync(
        Action<BatchAnswer, PooledBuffer>? write,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        using var ahead = new ReadAhead(capacity);
        await foreach (var answers in OrderedParallel.SelectAsync(Admitted, StartAsync, cancellation))
        {
            answers.Kept?.ForEach(Local!.Answered);
            using (answers)
                yield return answers;
            ahead.ReleaseOldest();
        }

        IEnumerable<Chunk> Admitted(CancellationToken stop)
        {
            foreach (var items in Chunks())
            {
                var cost = Math.Max(LeastChunkCost, items.Sum(item => item.CostIn(operation, work)));
                ahead.Reserve(cost, stop);
                yield return new Chunk(items, cost);
            }
        }

        Task<AnswerChunk> StartAsync(Chunk chunk, CancellationToken stop) =>
            chunk.Cost > Capacity.MediumCost
                ? capacity.LargeThreads.RunAsync(() => AnswerAsync(chunk, write: null, stop), stop)
                : capacity.BatchThreads.RunAsync(() => AnswerAsync(chunk, write, stop), stop);
    }

    /// <summary>For a fault that belongs to no one item.</summary>
    public async Task<BatchAnswer> AnswerToAsync(Exception fault) =>
        BatchAnswer.Of(new BatchFailure(Key: null, Sex: null, await DescribeAsync(fault, item: null)));

    private IEnumerable<List<BatchItem>> Chunks()
    {
        var mostItems = operation.IsHeavy ? 1 : ChunkItems;
        List<BatchItem> chunk = [];
        var bytes = 0;
        foreach (var item in source.Items)
        {
            chunk.Add(item);
            bytes += item.Size;
            if (chunk.Count < mostItems && bytes < ChunkBytes)
                continue;

            yield return chunk;
            chunk = [];
            bytes = 0;
        }

        if (chunk.Count > 0)
            yield return chunk;
    }

    private async Task<AnswerChunk> AnswerAsync(
        Chunk chunk,
        Action<BatchAnswer, PooledBuffer>? write,
        CancellationToken cancellation
    )
    {
        var answers = new AnswerChunk(write) { Kept = Local is null ? null : [] };
        foreach (var item in chunk.Items)
        {
            cancellation.ThrowIfCancellationRequested();
            answers.Add(await AnswerAsync(item, chunk.Cost));
        }
        return answers;
    }

    private async ValueTask<BatchAnswer> AnswerAsync(BatchItem item, long cost)
    {
        try
        {
            capacity.RequireWithinHeap(cost);
            return BatchAnswer.Of(await item.AnswerAsync(operation, work, Echoes));
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            var problem = await DescribeAsync(fault, item);
            work.Metrics.CountBatchFailure(problem.Code);
            return BatchAnswer.Of(new BatchFailure(item.Key, item.Sex, problem));
        }
    }

    private async ValueTask<Problem> DescribeAsync(Exception fault, BatchItem? item)
    {
        var problem = Failures.Describe(fault, work.Audience, logger);
        if (fixes is null)
            return problem;

        return problem with
        {
            Fixes = await fixes.FixesForAsync(fault, item?.Identity(), work.Audience),
        };
    }

    private sealed record Chunk(List<BatchItem> Items, long Cost);
}
