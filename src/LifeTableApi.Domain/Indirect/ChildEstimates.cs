using LifeTableApi.Domain.Models;

namespace LifeTableApi.Domain.Indirect;

/// <summary>What one group of mothers gives. Its figures are null where the equations give no possible value.</summary>
/// <param name="ChildAge">The x of q(x).</param>
public sealed record ChildEstimate(int MotherAge, int ChildAge)
{
    /// <summary>The probability of dying by <see cref="ChildAge"/>.</summary>
    public double? Q { get; init; }

    /// <summary>The decimal year to which it refers.</summary>
    public double? Date { get; init; }

    public double? YearsBefore { get; init; }

    /// <summary>The level of mortality against the family's standard, in Brass's logits.</summary>
    public double? Alpha { get; init; }

    /// <summary>The matching probability of dying by age 1.</summary>
    public double? Q0 { get; init; }

    /// <summary>The matching probability of dying by age 5.</summary>
    public double? Q5 { get; init; }

    /// <summary>Whether it counts in the single figure: those of mothers aged 25–34 do.</summary>
    public bool IsAveraged => IsAveragedAt(MotherAge) && Q5 is not null;

    internal static bool IsAveragedAt(int motherAge) => motherAge is 25 or 30;
}

/// <summary>One family's estimates, and their mean over mothers aged 25–34, which is null if those give none.</summary>
public sealed record ChildEstimates(ModelFamily Family, IReadOnlyList<ChildEstimate> Groups)
{
    public double? Q5 => Averaged.Average(group => group.Q5);

    /// <summary>Null too if only some of those groups have one, so that it is always of the same date as Q5.</summary>
    public double? Q0 => Averaged.All(group => group.Q0 is not null) ? Averaged.Average(group => group.Q0) : null;

    public double? Date => Averaged.Average(group => group.Date);

    private IEnumerable<ChildEstimate> Averaged => Groups.Where(group => group.IsAveraged);
}
