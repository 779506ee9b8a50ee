using LifeTableApi.Domain.Indirect;
using LifeTableApi.Domain.Models;
using LifeTableApi.Http;

namespace LifeTableApi.Features.Indirect;

/// <summary>Child mortality as one family of model tables gives it.</summary>
/// <param name="Family">The family.</param>
/// <param name="Q5">The mean 5q0 over mothers aged 25–34. Absent if they give none.</param>
/// <param name="Q0">The same for the first year of life.</param>
/// <param name="Date">The decimal year to which those refer.</param>
/// <param name="Estimates">What each group of mothers gives.</param>
internal sealed record ChildFamilyBody(
    ModelFamily Family,
    double? Q5,
    double? Q0,
    double? Date,
    ChildEstimatesBody Estimates
)
{
    public static ChildFamilyBody Of(ChildEstimates estimates, ChildrenEverBorn answers) =>
        new(estimates.Family, estimates.Q5, estimates.Q0, estimates.Date, new(estimates.Groups, answers));
}

/// <summary>Columns by the mothers' age. A figure that a group can't give is null, and a warning says why.</summary>
internal sealed class ChildEstimatesBody(IReadOnlyList<ChildEstimate> groups, ChildrenEverBorn answers)
{
    /// <summary>The lower bound of each group of mothers.</summary>
    public int[] Age => [.. groups.Select(group => group.MotherAge)];

    /// <summary>Children ever born per woman.</summary>
    public double[] Parity => [.. groups.Select((_, i) => answers.Parity(i))];

    /// <summary>The share of those children who have died.</summary>
    public double[] ProportionDead => [.. groups.Select((_, i) => answers.ProportionDead(i))];

    /// <summary>The age by which q is the probability of dying: 1, 2, 3, 5, 10, 15 and 20.</summary>
    public int[] ChildAge => [.. groups.Select(group => group.ChildAge)];

    /// <summary>The probability of dying between birth and childAge.</summary>
    [MayHoldNull]
    public double?[] Q => [.. groups.Select(group => group.Q)];

    /// <summary>The decimal year to which it refers.</summary>
    [MayHoldNull]
    public double?[] Date => [.. groups.Select(group => group.Date)];

    /// <summary>How long that is before the census, in years.</summary>
    [MayHoldNull]
    public double?[] YearsBefore => [.. groups.Select(group => group.YearsBefore)];

    /// <summary>The level of mortality, in Brass's logits, against the family's table whose e0 is 60.</summary>
    [MayHoldNull]
    public double?[] Alpha => [.. groups.Select(group => group.Alpha)];

    /// <summary>The matching probability of dying in the first year.</summary>
    [MayHoldNull]
    public double?[] Q0 => [.. groups.Select(group => group.Q0)];

    /// <summary>The matching probability of dying before age 5.</summary>
    [MayHoldNull]
    public double?[] Q5 => [.. groups.Select(group => group.Q5)];
}
