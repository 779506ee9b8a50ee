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

/// <summary>Deaths and exposure made ready for a table (Robles, step 1). Its open age may be lower than the input's.</summary>
public sealed class DeathCounts
{
    private DeathCounts(AgeGrid ages, double[] deaths, double[] exposure, double[] rates) =>
        (Ages, Deaths, Exposure, Rates) = (ages, deaths, exposure, rates);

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
        var (counted, people) = (ages.Sum(deaths, usable), ages.Sum(population, usable));

        if (options.UnknownAgeDeaths > 0 || options.UnknownAgePopulation > 0)
        {
            warnings.Add(
                WarningCode.UnknownAgesSpread,
                null,
                $"{options.UnknownAgeDeaths} deaths and {options.UnknownAgePopulation} people of unknown age were spread over the groups pro rata.",
                $"Se repartieron a prorrata entre los grupos {options.UnknownAgeDeaths} defunciones y {options.UnknownAgePopulation} personas de edad ignorada."
            );
        }
        if (options.Completeness != 1)
        {
            warnings.Add(
                WarningCode.DeathsAdjusted,
                null,
                $"Deaths at every age were divided by a completeness of {options.Completeness}.",
                $"Las defunciones de todas las edades se dividieron por una cobertura de {options.Completeness}."
            );
        }

        var deathFactor = (1 + options.UnknownAgeDeaths / counted.Sum()) / options.Completeness;
        var exposureFactor = (1 + options.UnknownAgePopulation / people.Sum()) * options.Years;
        var exposure = Array.ConvertAll(people, count => count * exposureFactor);
        return new(usable, counted, exposure, Vectors.Of(usable.Count, i => counted[i] * deathFactor / exposure[i]));
    }

    /// <summary>Lowers the open age until every group has people and the open one has deaths.</summary>
    private static AgeGrid UsableAges(
        AgeGrid ages,
        IReadOnlyList<double> deaths,
        IReadOnlyList<double> population,
        WarningLog warnings
    )
    {
        var open = Enumerable.Range(0, ages.Count).FirstOrDefault(i => population[i] == 0, ages.Open);
        while (open > 0 && (deaths.Skip(open).Sum() == 0 || population.Skip(open).Sum() == 0))
            open--;
        if (open == ages.Open)
            return ages;
        if (open == 0)
        {
            throw new NoAnswerException(
                NoAnswerCode.NoDeaths,
                $"There are no deaths, or no people, from age {ages[1]} on, so there is no table. Pool more years or areas.",
                $"No hay defunciones, o no hay población, desde la edad {ages[1]}, así que no hay tabla. Agrupe más años o áreas."
            );
        }
        warnings.Add(
            WarningCode.OpenGroupMerged,
            ages[open],
            $"The oldest groups lack deaths or people, so they were merged: the table ends at {ages[open]}+ instead of {ages.OpenAge}+.",
            $"A los últimos grupos les faltan defunciones o población, así que se unieron: la tabla termina en {ages[open]}+ y no en {ages.OpenAge}+."
        );
        return new(ages.Ages[..(open + 1)]);
    }
}
