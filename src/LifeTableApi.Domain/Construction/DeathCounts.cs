using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Construction;

public sealed record CountOptions
{
    /// <summary>The years over which deaths were counted.</summary>
    public double Years { get; init; } = 1;

    public double UnknownAgeDeaths { get; init; }

    public double UnknownAgePopulation { get; init; }

    /// <summary>The share of deaths that were registered.</summary>
    public double Completeness { get; init; } = 1;
}

/// <summary>
/// Deaths and exposure made ready for a table (Robles, step 1). Its open age may be lower than the input's.
/// </summary>
public sealed class DeathCounts
{
    private DeathCounts(AgeGrid ages, double[] deaths, double[] exposure, double[] rates)
    {
        Ages = ages;
        Deaths = deaths;
        Exposure = exposure;
        Rates = rates;
    }

    public AgeGrid Ages { get; }

    /// <summary>The deaths actually counted at each age, on which sampling error depends.</summary>
    public IReadOnlyList<double> Deaths { get; }

    /// <summary>Person-years.</summary>
    public IReadOnlyList<double> Exposure { get; }

    public IReadOnlyList<double> Rates { get; }

    public static DeathCounts Of(
        AgeGrid ages,
        IReadOnlyList<double> deaths,
        IReadOnlyList<double> population,
        CountOptions options,
        WarningLog warnings
    )
    {
        ages.Require(deaths, nameof(deaths), count => count >= 0);
        ages.Require(population, nameof(population), count => count >= 0);

        var usable = UsableAges(ages, deaths, population, warnings);
        var counted = ages.Sum(deaths, usable);
        var people = ages.Sum(population, usable);
        ReportAdjustments(options, warnings);

        // Those of unknown age are spread pro rata.
        var deathFactor = (1 + options.UnknownAgeDeaths / counted.Sum()) / options.Completeness;
        var exposureFactor = (1 + options.UnknownAgePopulation / people.Sum()) * options.Years;
        var exposure = Array.ConvertAll(people, count => count * exposureFactor);
        var rates = Vectors.Of(usable.Count, i => counted[i] * deathFactor / exposure[i]);
        return new DeathCounts(usable, counted, exposure, rates);
    }

    private static void ReportAdjustments(CountOptions options, WarningLog warnings)
    {
        if (options.UnknownAgeDeaths > 0 || options.UnknownAgePopulation > 0)
        {
            var spread = new ConstructionMessages.UnknownAgesSpread(
                options.UnknownAgeDeaths,
                options.UnknownAgePopulation
            );
            warnings.Add(WarningCode.UnknownAgesSpread, null, spread);
        }

        if (options.Completeness != 1)
        {
            warnings.Add(
                WarningCode.DeathsAdjusted,
                null,
                new ConstructionMessages.DeathsAdjusted(options.Completeness)
            );
        }
    }

    /// <summary>Lowers the open age until every group has people and the open one has deaths.</summary>
    private static AgeGrid UsableAges(
        AgeGrid ages,
        IReadOnlyList<double> deaths,
        IReadOnlyList<double> population,
        WarningLog warnings
    )
    {
        bool HasNoRateFrom(int group) => deaths.Skip(group).Sum() == 0 || population.Skip(group).Sum() == 0;

        var open = Enumerable.Range(0, ages.Count).FirstOrDefault(i => population[i] == 0, ages.Open);
        while (open > 0 && HasNoRateFrom(open))
            open--;

        if (open == ages.Open)
            return ages;
        if (open == 0)
        {
            throw new NoAnswerException(
                NoAnswerCode.NoDeaths,
                new ConstructionMessages.NoCountsAfterFirstGroup(ages[1])
            );
        }

        var merged = new ConstructionMessages.OldestGroupsMerged(ages[open], ages.OpenAge);
        warnings.Add(WarningCode.OpenGroupMerged, ages[open], merged);
        return new AgeGrid(ages.Ages[..(open + 1)]);
    }
}
