using LifeTableApi.Calculations;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Http;
using LifeTableApi.Problems;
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

    public abstract ValueTask<ResultBody> RunAsync(Operation operation, Workspace work);
}

/// <param name="KeyNames">For the heading of a sheet. Called only then, since it may read the whole upload.</param>
internal sealed record BatchSource(IEnumerable<BatchItem> Items, Func<IEnumerable<string>> KeyNames);

/// <summary>A table of a batch that has no result.</summary>
/// <param name="Key">What tells this table from the others.</param>
/// <param name="Sex">Its sex; null if unknown.</param>
/// <param name="Error">Its problem.</param>
internal sealed record BatchFailure(
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] RowKey? Key,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] Sex? Sex,
    Problem Error
);
