namespace LifeTableApi.Domain.Inversion;

/// <summary>
/// How a growing population's separation factors give survivors: exactly, by the paper's IV.6, or by its appendix C.
/// </summary>
public enum LerdaFormula
{
    Exact,
    Published,
    AppendixC,
}

public sealed record LerdaOptions
{
    /// <summary>
    /// The population's separation factors, on the input's groups. Null entries are left to Greville's rule.
    /// </summary>
    public IReadOnlyList<double?>? Ax { get; init; }

    /// <summary>Yearly growth in each of the input's groups; null for a stationary population.</summary>
    public IReadOnlyList<double>? GrowthRates { get; init; }

    public LerdaFormula Formula { get; init; }

    /// <summary>Takes the place of the ax of the group that ends at age 5.</summary>
    public double? L5 { get; init; }

    public InfantFactors? InfantFactors { get; init; }

    /// <summary>Lerda's r.</summary>
    internal double GrowthIn(int group) => GrowthRates?[group] ?? 0;
}
