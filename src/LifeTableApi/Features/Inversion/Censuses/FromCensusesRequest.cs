using LifeTableApi.Requests;

namespace LifeTableApi.Features.Inversion.Censuses;

/// <summary>A table from two censuses of one population.</summary>
internal sealed record FromCensusesRequest : TableRequest
{
    /// <summary>
    /// Each group's lower bound: five-year groups or single ages, from 0 to an open age of 45 or more.
    /// </summary>
    [Required]
    public int?[]? Age { get; init; }

    /// <summary>The earlier census.</summary>
    [Required]
    public CensusBody? First { get; init; }

    /// <summary>The later census, from 1 to 30 years on.</summary>
    [Required]
    public CensusBody? Second { get; init; }

    /// <summary>
    /// The probability of dying before age 5, which censuses can't give. With neither this nor births, the West model
    /// supplies it.
    /// </summary>
    public double? Q5 { get; init; }

    /// <summary>Births of this sex over the whole interval, as another way to mortality under five.</summary>
    public double? Births { get; init; }

    /// <summary>
    /// Immigrants minus emigrants of the interval, by their age at the second census. They are taken out of it,
    /// after its omission is restored.
    /// </summary>
    public double?[]? NetMigration { get; init; }

    /// <summary>How the adjusted ratios become survivors. The default is smooth.</summary>
    public InversionMethod? Method { get; init; }

    /// <summary>
    /// The standard error of relative coverage (the second census's completeness over the first's) that is left after
    /// any omission, as a share. It stands for unknown migration too, and sets the intervals, not the table.
    /// The default is 0.035.
    /// </summary>
    public double? CoverageError { get; init; }

    /// <summary>The probability that each interval covers the true value. The default is 0.95.</summary>
    public double? Confidence { get; init; }
}
