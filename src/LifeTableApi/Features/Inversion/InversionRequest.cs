using LifeTableApi.Domain.Inversion;
using LifeTableApi.Http;
using LifeTableApi.Requests;

namespace LifeTableApi.Features.Inversion;

/// <summary>
/// How survivors are recovered from person-years: smooth always answers and is the most accurate; moya and lerda follow
/// their papers.
/// </summary>
internal enum InversionMethod
{
    Smooth,
    Moya,
    Lerda,
}

/// <summary>What the routes from ratios and from person-years have in common.</summary>
internal abstract record InversionRequest : TableRequest
{
    /// <summary>The method. The default is smooth, or moya when l5 is given.</summary>
    public InversionMethod? Method { get; init; }

    /// <summary>
    /// For moya and lerda: survivors to age 5, on the radix. By default, the value that makes qx smoothest.
    /// </summary>
    public double? L5 { get; init; }

    /// <summary>
    /// The factors that split ages 0–4. For moya and lerda they default to those of the West level with the same 5L0.
    /// </summary>
    public InfantFactorsBody? InfantFactors { get; init; }

    /// <summary>
    /// For lerda: the population's separation factors in years, on the input's groups (0–4 first, the open group last).
    /// A null is left to Greville's rule.
    /// </summary>
    [MayHoldNull]
    public double?[]? Ax { get; init; }

    /// <summary>
    /// For lerda: the population's yearly growth rate, such as 0.03, as one number or one for each group. The default
    /// is 0.
    /// </summary>
    public NumberOrColumn? GrowthRate { get; init; }

    /// <summary>
    /// For lerda with growth: exact (the default), the paper's IV.6 (published), or its fuller form (appendix-c).
    /// </summary>
    public LerdaFormula? Formula { get; init; }

    /// <summary>
    /// For smooth: the largest error in a ratio, such as 0.0005 for three decimals. By default it is worked out from
    /// the decimals given.
    /// </summary>
    public double? Precision { get; init; }

    internal InversionMethod MethodOrDefault => Method ?? DefaultMethod(L5);

    public static InversionMethod DefaultMethod(double? l5) =>
        l5 is null ? InversionMethod.Smooth : InversionMethod.Moya;

    /// <summary>Null if neither factor is given.</summary>
    public InfantFactors? GivenFactors()
    {
        if (InfantFactors is null or { F0: null, F1: null })
            return null;
        return new InfantFactors(InfantFactors.F0, InfantFactors.F1);
    }
}

/// <summary>Separation factors for early childhood.</summary>
/// <param name="F0">Mean years lived by those who die at age 0, between 0 and 1.</param>
/// <param name="F1">Mean years lived after age 1 by those who die at 1–4, between 0 and 4.</param>
internal sealed record InfantFactorsBody(double? F0, double? F1);
