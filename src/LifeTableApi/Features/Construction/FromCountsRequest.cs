using LifeTableApi.Domain.Construction;
using LifeTableApi.Requests;

namespace LifeTableApi.Features.Construction;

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

    /// <summary>
    /// The share of deaths registered, relative to the population counted: 0.9 for 90%. The default is 1.
    /// </summary>
    public double? Completeness { get; init; }

    /// <summary>The probability that each interval covers the true life expectancy. The default is 0.95.</summary>
    public double? Confidence { get; init; }

    /// <summary>
    /// A measured probability of dying in the first year, between 0 and 1. It replaces the infant rate.
    /// </summary>
    public double? Q0 { get; init; }

    /// <summary>
    /// Live births of this sex over all the years counted. q0 is then infant deaths, corrected as at every age, over
    /// births, and the population at age 0 may be 0.
    /// </summary>
    public double? Births { get; init; }

    /// <summary>
    /// Where the last value of ax comes from; known by default. With extrapolated, as for a file that stops at a closed
    /// group, the interval includes the error of that estimate.
    /// </summary>
    public LastAxOrigin? LastAx { get; init; }

    /// <summary>Smooths the rates, and splits grouped counts into single years.</summary>
    public SmoothingBody? Smoothing { get; init; }

    internal double ConfidenceOrDefault => Confidence ?? Defaults.Confidence;

    public CountOptions Counting() =>
        new()
        {
            Years = Years ?? 1,
            UnknownAgeDeaths = UnknownAgeDeaths ?? 0,
            UnknownAgePopulation = UnknownAgePopulation ?? 0,
            Completeness = Completeness ?? 1,
            InvertsOpenRate = Closure?.Law is null or ClosureLaw.Constant && Ax is not [.., not null],
        };
}
