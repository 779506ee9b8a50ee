using LifeTableApi.Domain.Closing;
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

    /// <summary>
    /// Whether life expectancy in the open group will be 1 / its rate. Only then does a thin one need merging.
    /// </summary>
    public bool InvertsOpenRate { get; init; } = true;

    /// <summary>The person-years over which the deaths, just as they were counted, give the corrected rates.</summary>
    public double[] ExposureBehind(IReadOnlyList<double> deaths, IReadOnlyList<double> population)
    {
        static double WithUnknown(double unknown, IReadOnlyList<double> known) =>
            unknown > 0 ? 1 + unknown / known.Sum() : 1;

        var factor =
            Years
            * Completeness
            * WithUnknown(UnknownAgePopulation, population)
            / WithUnknown(UnknownAgeDeaths, deaths);
        return [.. population.Select(people => people * factor)];
    }

    /// <summary>Warns of each correction.</summary>
    public void Report(WarningLog warnings)
    {
        if (UnknownAgeDeaths > 0 || UnknownAgePopulation > 0)
        {
            var spread = new ConstructionMessages.UnknownAgesSpread(UnknownAgeDeaths, UnknownAgePopulation);
            warnings.Add(WarningCode.UnknownAgesSpread, null, spread);
        }

        if (Completeness != 1)
            warnings.Add(WarningCode.DeathsAdjusted, null, new ConstructionMessages.DeathsAdjusted(Completeness));
    }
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

    /// <summary>What these counts tell a closure.</summary>
    public OpenGroupEvidence Evidence =>
        new(OpenGroupData.Rate) { Exposure = Exposure, CountedShare = Deaths[^1] / (Rates[^1] * Exposure[^1]) };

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

        var usable = new UsableAges(ages, deaths, population).Find(mergesThin: options.InvertsOpenRate, warnings);
        var counted = ages.Sum(deaths, usable);
        var people = ages.Sum(population, usable);
        options.Report(warnings);

        // Those of unknown age are spread pro rata.
        var deathFactor = (1 + options.UnknownAgeDeaths / counted.Sum()) / options.Completeness;
        var exposureFactor = (1 + options.UnknownAgePopulation / people.Sum()) * options.Years;
        var exposure = Array.ConvertAll(people, count => count * exposureFactor);
        var rates = Vectors.Of(usable.Count, i => counted[i] * deathFactor / exposure[i]);
        return new DeathCounts(usable, counted, exposure, rates);
    }
}
