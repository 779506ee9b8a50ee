using LifeTableApi.Domain.AgeReporting;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Requests;

namespace LifeTableApi.Features.AgeReporting;

/// <summary>Whether the last age group has everyone older, or is only as wide as the one before it.</summary>
internal enum LastAgeGroup
{
    Open,
    Closed,
}

/// <summary>A population by age: one column of it, or one for each sex.</summary>
internal sealed record AgeReportingRequest : RequestBody, IOfOneSex
{
    /// <summary>Each group's lower bound. Single ages give every index, and five-year groups only the ratios.</summary>
    [Required]
    public int?[]? Age { get; init; }

    /// <summary>People in each group. Give this, or male and female.</summary>
    public double?[]? Population { get; init; }

    /// <summary>With population: whose it is. It only labels the result. The default is both.</summary>
    public Sex? Sex { get; init; }

    /// <summary>Males in each group. With female, they also give the UN's age-sex index.</summary>
    public double?[]? Male { get; init; }

    /// <summary>Females in each group.</summary>
    public double?[]? Female { get; init; }

    /// <summary>Whether the last group is open, the default. No index or smoother uses an open group.</summary>
    public LastAgeGroup? LastGroup { get; init; }

    /// <summary>The first and last age of Myers's index, which span whole decades. The default is [10, 89].</summary>
    public int?[]? MyersAges { get; init; }

    /// <summary>The smoothers to apply to five-year groups. None by default: they erase real cohorts too.</summary>
    public AgeSmoother?[]? Smoothers { get; init; }

    internal AgeCounts CountsOf(double[] people, AgeGrid ages) =>
        new(ages, people, endsClosed: LastGroup == LastAgeGroup.Closed);
}
