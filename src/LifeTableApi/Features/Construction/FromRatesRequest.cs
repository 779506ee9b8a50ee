namespace LifeTableApi.Features.Construction;

/// <summary>A table from death rates.</summary>
internal sealed record FromRatesRequest : ConstructionRequest
{
    /// <summary>The death rate in each group, per person-year unless per says otherwise.</summary>
    [Required]
    public double?[]? Mx { get; init; }

    /// <summary>The unit of mx: 1 (the default), 1000 or 100000.</summary>
    public double? Per { get; init; }

    /// <summary>
    /// A measured probability of dying in the first year, between 0 and 1. It replaces the infant rate.
    /// </summary>
    public double? Q0 { get; init; }
}
