using LifeTableApi.Reference;
using LifeTableApi.Results;

namespace LifeTableApi.Features.BothSexes;

/// <summary>How a table of both sexes was made.</summary>
/// <param name="Male">The male table that was used.</param>
/// <param name="Female">The female table that was used.</param>
/// <param name="SexRatioAtBirth">Males for each female at the first age.</param>
internal sealed record CombineShare(TableOrigin Male, TableOrigin Female, double SexRatioAtBirth)
    : MethodReport("combine")
{
    /// <summary>How the male table was closed before it was combined.</summary>
    public ClosureReport? MaleClosure { get; init; }

    /// <summary>How the female table was closed before it was combined.</summary>
    public ClosureReport? FemaleClosure { get; init; }
}

/// <summary>How one table of a pair was closed.</summary>
/// <param name="Table">The table that was used.</param>
/// <param name="Closure">How the oldest ages were closed.</param>
internal sealed record PairClosureShare(TableOrigin Table, ClosureReport? Closure) : MethodReport(MethodName)
{
    public const string MethodName = "close-by-sex";
}
