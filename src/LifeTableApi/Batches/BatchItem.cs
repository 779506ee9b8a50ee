using LifeTableApi.Calculations;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Fixes;
using LifeTableApi.Http;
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

    public abstract ValueTask<ResultBody> RunAsync(Operation operation, Workspace work);
}
