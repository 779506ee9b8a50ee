using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

public sealed record Census(DateOnly Date, IReadOnlyList<double> Population)
{
    /// <summary>
    /// For each group, the share of its true population that was missed, net of people counted twice.
    /// </summary>
    public IReadOnlyList<double>? Omission { get; init; }
}

/// <summary>
/// How two censuses give survival ratios: by following cohorts, or from growth rates by age (Preston and Bennett).
/// </summary>
public enum CensusApproach
{
    Cohorts,
    GrowthRates,
}

public sealed record CensusOptions
{
    /// <summary>The probability of dying before age 5.</summary>
    public double? Q5 { get; init; }

    /// <summary>Births of this sex between the censuses.</summary>
    public double? Births { get; init; }

    /// <summary>Net migrants of the interval counted in the second census, by their age then.</summary>
    public IReadOnlyList<double>? NetMigration { get; init; }

    public double Radix { get; init; } = LifeTable.DefaultRadix;
}
