using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Completeness;

/// <summary>The people that a census counted in each group.</summary>
public sealed record CensusCount(IReadOnlyList<double> Population)
{
    /// <summary>For each group, the share of its true population that was missed.</summary>
    public IReadOnlyList<double>? Omission { get; init; }
}

/// <summary>A later census, and what else changed the population since the first.</summary>
/// <param name="Interval">The years between the censuses.</param>
public sealed record SecondCensus(CensusCount Count, double Interval)
{
    /// <summary>Immigrants minus emigrants over as many years as the deaths, by their age on moving.</summary>
    public IReadOnlyList<double>? NetMigrants { get; init; }
}

/// <summary>Registered deaths, and the one or two censuses against which they are judged.</summary>
/// <param name="Ages">They must hold 0, 5, 10… to an open age of 65 or more.</param>
/// <param name="Deaths">Over all the years counted.</param>
public sealed record Registration(Sex Sex, AgeGrid Ages, IReadOnlyList<double> Deaths, CensusCount First)
{
    /// <summary>The range of open ages for which Bennett and Horiuchi's table gives a life expectancy.</summary>
    public const int LowestOpenAge = 65;

    /// <inheritdoc cref="LowestOpenAge"/>
    public const int HighestOpenAge = 95;

    /// <summary>The years over which deaths were counted.</summary>
    public double Years { get; init; } = 1;

    /// <summary>They are spread pro rata.</summary>
    public double UnknownAgeDeaths { get; init; }

    public SecondCensus? Second { get; init; }

    /// <summary>With one census: the years from its date to the middle of the period of deaths.</summary>
    public double YearsToDeaths { get; init; }

    /// <summary>Where to merge the oldest groups. The default is as late as the methods allow.</summary>
    public int? OpenAge { get; init; }

    /// <summary>The groups of the corrected table: five-year ones, with age 0 apart if it was given apart.</summary>
    public static AgeGrid GroupsOf(AgeGrid given, int? openAge)
    {
        var fives = AgeGrid.FiveYear(openAge ?? Math.Min(given.OpenAge, HighestOpenAge));
        return given.SplitsInfants ? AgeGrid.Abridged(fives.OpenAge) : fives;
    }
}
