using LifeTableApi.Calculations;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Fixes;
using LifeTableApi.Http;
using LifeTableApi.Requests;
using LifeTableApi.Results;

namespace LifeTableApi.Batches;

/// <summary>One table of a batch, found but not yet parsed. It is parsed and run on any thread.</summary>
internal abstract class BatchItem
{
    /// <summary>Known at the latest once <see cref="RunAsync"/> has ended, even in failure.</summary>
    public RowKey? Key { get; protected set; }

    public Sex? Sex { get; protected set; }

    /// <summary>Roughly the bytes that it holds.</summary>
    public abstract int Size { get; }

    public TableIdentity Identity() => new(Key, Sex);

    /// <summary>As <see cref="Operation.CostOf"/>. For a heavy calculation, the item is read to find it.</summary>
    public long CostIn(Operation operation, Workspace work)
    {
        try
        {
            return operation.IsHeavy ? operation.CostOf(RequestFor(operation, work)) : 0;
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            // Running it will report the fault.
            return 0;
        }
    }

    /// <summary>Its result, under its key.</summary>
    /// <param name="echoes">Whether the result carries the route and the request that give it.</param>
    public async ValueTask<ResultBody> AnswerAsync(Operation operation, Workspace work, bool echoes)
    {
        var result = await RunAsync(operation, work);
        result.Key = Key;
        if (echoes)
        {
            result.Route = operation.Route;
            result.Request = RequestFor(operation, work) with { Key = null };
        }
        return result;
    }

    public abstract ValueTask<ResultBody> RunAsync(Operation operation, Workspace work);

    protected abstract RequestBody RequestFor(Operation operation, Workspace work);
}
