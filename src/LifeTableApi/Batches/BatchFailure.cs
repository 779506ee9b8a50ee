using LifeTableApi.Domain.Tables;
using LifeTableApi.Http;
using LifeTableApi.Problems;

namespace LifeTableApi.Batches;

/// <summary>A table of a batch that has no result.</summary>
/// <param name="Key">What tells this table from the others.</param>
/// <param name="Sex">Its sex; null if unknown.</param>
/// <param name="Error">Its problem.</param>
internal sealed record BatchFailure(
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] RowKey? Key,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] Sex? Sex,
    Problem Error
);
