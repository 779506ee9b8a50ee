using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.SmallAreas;

/// <summary>How the areas of a region are fitted.</summary>
public enum SmallAreaMethod
{
    EmpiricalBayes,
    Topals,
    Indirect,
}

/// <summary>
/// How empirical Bayes takes the areas' levels to be spread: normally, or by Student's t, which pulls an extreme one
/// less.
/// </summary>
public enum AreaTails
{
    Normal,
    Heavy,
}

/// <summary>The counts of one sex in one area. Tables with the same name are the same area.</summary>
/// <param name="Exposure">Person-years, times the completeness of the deaths.</param>
public sealed record AreaCounts(string Name, Sex Sex, IReadOnlyList<double> Deaths, IReadOnlyList<double> Exposure);

public sealed record SmallAreaOptions
{
    public SmallAreaMethod Method { get; init; }

    public AreaTails Tails { get; init; }

    public double Confidence { get; init; } = 0.95;

    /// <summary>The radix and the rules for ax.</summary>
    public TableOptions Table { get; init; } = TableOptions.Default;
}

/// <summary>What became of one area's counts.</summary>
public abstract record AreaOutcome;

/// <param name="OwnShare">
/// How far life expectancy follows a change in the area's own level of deaths. The region gives the rest.
/// </param>
/// <param name="DegreesOfFreedom">How many numbers the area's own deaths gave, of one for each age group.</param>
public sealed record AreaTable(
    LifeTable Table,
    ExpectancyInterval Interval,
    double OwnShare,
    double DegreesOfFreedom,
    WarningLog Warnings
) : AreaOutcome;

/// <summary>An area that has no table, and had no part in the others'.</summary>
public sealed record AreaSetAside(NoAnswerException Reason) : AreaOutcome;
