using LifeTableApi.Calculations;
using LifeTableApi.Fixes;
using LifeTableApi.Problems;

namespace LifeTableApi.Batches;

/// <summary>Runs a batch's items on every core, a chunk at a time. One bad table never stops the others.</summary>
/// <param name="fixes">Null where the upload is no file.</param>
internal sealed class BatchRun(
    BatchSource source,
    Operation operation,
    Workspace work,
    ILogger logger,
    FixFinder? fixes
)
{
    // Large enough that handing work between threads costs little, small enough to start answering at once.
    private const int ChunkItems = 56;
    private const int ChunkBytes = 1 << 16;

    /// <summary>For the heading of a sheet. It may read the whole upload.</summary>
    public string[] KeyNames() => [.. source.KeyNames()];

    /// <summary>
    /// The answers of each chunk, in input order. They are gathered on the thread that worked them out.
    /// </summary>
    /// <param name="start">Makes what gathers one chunk's answers, such as a buffer.</param>
    /// <param name="add">Adds an answer to it.</param>
    public IAsyncEnumerable<T> ChunksAsync<T>(Func<T> start, Action<BatchAnswer, T> add, CancellationToken cancellation)
    {
        return OrderedParallel.SelectAsync(Chunks(), GatherAsync, cancellation);

        async Task<T> GatherAsync(List<BatchItem> chunk, CancellationToken stop)
        {
            var gathered = start();
            foreach (var item in chunk)
            {
                stop.ThrowIfCancellationRequested();
                add(await AnswerAsync(item), gathered);
            }
            return gathered;
        }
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

    private async ValueTask<BatchAnswer> AnswerAsync(BatchItem item)
    {
        try
        {
            var result = await item.RunAsync(operation, work);
            result.Key = item.Key;
            return BatchAnswer.Of(result);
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
        var problem = Failures.Describe(fault, work.Language, logger);
        if (fixes is null)
            return problem;

        return problem with { Fixes = await fixes.FixesForAsync(fault, item?.Identity()) };
    }
}
