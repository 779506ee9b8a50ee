using LifeTableApi.Domain.Inversion;
using LifeTableApi.Http;
using LifeTableApi.Results;

namespace LifeTableApi.Features.Inversion;

/// <summary>How survivors were recovered from person-years.</summary>
internal record InversionShare(string Name) : MethodReport(Name)
{
    /// <summary>The ax that were given, in years; null where a rule decided.</summary>
    [MayHoldNull]
    public double?[]? Ax { get; init; }

    /// <summary>Survivors to age 5, given or found, on the radix.</summary>
    public double? L5 { get; init; }

    /// <summary>The [low, high] of l5 that keeps every qx between 0 and 1.</summary>
    public double[]? L5Range { get; init; }

    /// <summary>The factors with which ages 0–4 were split.</summary>
    public InfantFactorsBody? InfantFactors { get; init; }

    /// <summary>Lerda's yearly growth rate in each group.</summary>
    public double[]? GrowthRate { get; init; }

    /// <summary>Lerda's formula for a growing population.</summary>
    public LerdaFormula? Formula { get; init; }

    /// <summary>The largest error that rounding can have left in a ratio, given or worked out.</summary>
    public double? Precision { get; init; }

    /// <summary>The standard error found in the ratios, when they could not be kept to their precision.</summary>
    public double? Noise { get; init; }

    /// <summary>
    /// How far each ratio was moved (the table's minus the given): the birth ratio first, the open ratio last.
    /// </summary>
    public double[]? Adjustments { get; init; }

    /// <summary>The largest of the adjustments, without its sign.</summary>
    public double? LargestAdjustment { get; init; }

    /// <summary>For Moya's and Lerda's methods, which link every survivor to l5.</summary>
    public static InversionShare Linked(string name, LinkedSolution solution) =>
        new(name)
        {
            L5 = solution.L5,
            L5Range = solution.L5Range is { } range ? [range.Low, range.High] : null,
            InfantFactors = solution.InfantFactors is { } used ? new InfantFactorsBody(used.F0, used.F1) : null,
        };
}
