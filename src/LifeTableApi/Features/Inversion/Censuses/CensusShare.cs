using LifeTableApi.Domain.Inversion;
using LifeTableApi.Results;

namespace LifeTableApi.Features.Inversion.Censuses;

/// <summary>How two censuses gave survival ratios, besides how those became survivors.</summary>
internal sealed record CensusShare : InversionShare
{
    public CensusShare(InversionShare inversion)
        : base(inversion) { }

    /// <summary>The years over which deaths were counted, or between the censuses.</summary>
    [JsonPropertyOrder(FieldOrder.Leading)]
    public required double Years { get; init; }

    /// <summary>How the censuses gave survival ratios.</summary>
    public required CensusApproach Approach { get; init; }

    /// <summary>The births between the censuses that were given.</summary>
    public double? Births { get; init; }

    /// <summary>The net migrants that were taken out of the second census, by age.</summary>
    public double?[]? NetMigration { get; init; }

    /// <summary>The probability of dying before age 5 that was used or matched.</summary>
    public required double Q5 { get; init; }

    /// <summary>
    /// The omission restored to the first census, as given: one share for all ages, or one for each group.
    /// </summary>
    public double[]? FirstOmission { get; init; }

    /// <summary>The same for the second census.</summary>
    public double[]? SecondOmission { get; init; }

    /// <summary>The standard error of the censuses' relative coverage that the intervals allow for.</summary>
    public required double CoverageError { get; init; }

    /// <summary>The probability that each interval covers the true value.</summary>
    public required double Confidence { get; init; }
}
