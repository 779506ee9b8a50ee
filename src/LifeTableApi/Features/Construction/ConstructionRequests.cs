using LifeTableApi.Domain.Construction;
using LifeTableApi.Requests;

namespace LifeTableApi.Features.Construction;

/// <summary>What Robles's four ways in have in common.</summary>
internal abstract record ConstructionRequest : TableRequest
{
    /// <summary>Each group's lower bound in years, rising, up to 130. The last group is open. Any grid works.</summary>
    [Required]
    public int?[]? Age { get; init; }

    /// <summary>The rule for ax after early childhood. The default is greville, as the United Nations applies it.</summary>
    public AxRule? AxRule { get; init; }

    /// <summary>The rule for ax at ages 0 and 1–4. The default is coale-demeny.</summary>
    public InfantRule? InfantRule { get; init; }

    /// <summary>Mean years lived in each group by those who die in it. A null leaves that group to the rules. The last is life expectancy in the open group.</summary>
    public double?[]? Ax { get; init; }

    /// <summary>How to close the oldest ages. By default the open group has L = l / m.</summary>
    public ClosureBody? Closure { get; init; }
}

/// <summary>A table from death rates.</summary>
internal sealed record FromRatesRequest : ConstructionRequest
{
    /// <summary>The death rate in each group, per person-year unless per says otherwise.</summary>
    [Required]
    public double?[]? Mx { get; init; }

    /// <summary>The unit of mx: 1 (the default), 1000 or 100000.</summary>
    public double? Per { get; init; }

    /// <summary>A measured probability of dying in the first year, between 0 and 1. It replaces the infant rate.</summary>
    public double? Q0 { get; init; }
}

/// <summary>A table from deaths and population.</summary>
internal sealed record FromCountsRequest : ConstructionRequest
{
    /// <summary>Deaths in each group, over all the years counted.</summary>
    [Required]
    public double?[]? Deaths { get; init; }

    /// <summary>People in each group at the middle of the period.</summary>
    [Required]
    public double?[]? Population { get; init; }

    /// <summary>The years over which deaths were counted. The default is 1.</summary>
    public double? Years { get; init; }

    /// <summary>Deaths of unknown age, to spread pro rata.</summary>
    public double? UnknownAgeDeaths { get; init; }

    /// <summary>People of unknown age, to spread pro rata.</summary>
    public double? UnknownAgePopulation { get; init; }

    /// <summary>The share of deaths registered, relative to the population counted: 0.9 for 90%. The default is 1.</summary>
    public double? Completeness { get; init; }

    /// <summary>The probability that each interval covers the true life expectancy. The default is 0.95.</summary>
    public double? Confidence { get; init; }

    /// <summary>A measured probability of dying in the first year, between 0 and 1. It replaces the infant rate.</summary>
    public double? Q0 { get; init; }
}

/// <summary>A request that holds no rate for the open group.</summary>
internal abstract record OpenEndedRequest : ConstructionRequest
{
    /// <summary>Life expectancy in the open group, in years: the same as the last ax. Extrapolated, with a warning, if neither is given.</summary>
    public double? OpenEx { get; init; }
}

/// <summary>A table from probabilities of dying.</summary>
internal sealed record FromProbabilitiesRequest : OpenEndedRequest
{
    /// <summary>The probability of dying in each group. The last is 1.</summary>
    [Required]
    public double?[]? Qx { get; init; }

    /// <summary>The unit of qx: 1 (the default), 1000 or 100000.</summary>
    public double? Per { get; init; }
}

/// <summary>A table from survivors.</summary>
internal sealed record FromSurvivorsRequest : OpenEndedRequest
{
    /// <summary>Survivors to the start of each group, on any radix.</summary>
    [Required]
    public double?[]? Lx { get; init; }
}
