using LifeTableApi.Domain.Completeness;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests.Completeness;

/// <summary>
/// A population whose density at every age and time has a closed form, births × survival × migration, and which is
/// counted with known faults. It shares no formula with the methods.
/// </summary>
internal sealed record Country(Siler Mortality)
{
    public const int Interval = 10;

    private const int OldestAge = 110;
    private const double YearlyBirths = 100_000;

    public static Country Usual { get; } = new(new Siler(Infant: 0.08, Background: 0.002));

    public AgeGrid Ages { get; init; } = AgeGrid.FiveYear(85);

    /// <summary>Of births, up to the first census.</summary>
    public double Growth { get; init; } = 0.02;

    /// <summary>
    /// How much lower that growth has been in the last 25 years. With none, the population is stable.
    /// </summary>
    public double FertilityFall { get; init; }

    /// <summary>The log of what net migration, which peaks at age 25, multiplies a cohort by.</summary>
    public double Migration { get; init; }

    public double Completeness { get; init; } = 0.7;

    /// <summary>The first census counts everyone.</summary>
    public double SecondCoverage { get; init; } = 1;

    /// <summary>The share of deaths from age 60 that are registered five years too old.</summary>
    public double Overstated { get; init; }

    /// <summary>Against the censuses' mean coverage, which is what the methods measure.</summary>
    public double RelativeCompleteness => Completeness / Math.Sqrt(SecondCoverage);

    public double AdultQ => 1 - Mortality.Survivors(60) / Mortality.Survivors(15);

    public Registration TwoCensuses(bool withMigrants = false)
    {
        var second = new CensusCount([.. Census(Interval).Select(people => people * SecondCoverage)]);
        return new Registration(Sex.Female, Ages, Deaths(from: 0, to: Interval), new CensusCount(Census(0)))
        {
            Years = Interval,
            Second = new SecondCensus(second, Interval) { NetMigrants = withMigrants ? Migrants() : null },
        };
    }

    /// <summary>With the deaths of the four years after it.</summary>
    public Registration OneCensus() =>
        new(Sex.Female, Ages, Deaths(from: 0, to: 4), new CensusCount(Census(0))) { Years = 4, YearsToDeaths = 2 };

    private double[] Census(double time) => InGroups(age => Density(age + 0.5, time));

    private double[] Deaths(int from, int to)
    {
        double Died(int age) =>
            PersonYears(age, from, to) * Math.Log(Mortality.Survivors(age) / Mortality.Survivors(age + 1));
        double MovedUp(int age) => age is >= 60 and < OldestAge - 5 ? Overstated * Died(age) : 0;

        return InGroups(age => Completeness * (Died(age) - MovedUp(age) + MovedUp(age - 5)));
    }

    private double[] Migrants() => InGroups(age => PersonYears(age, 0, Interval) * (Moved(age + 1) - Moved(age)));

    private double PersonYears(int age, int from, int to) =>
        Enumerable.Range(from, to - from).Sum(year => Density(age + 0.5, year + 0.5));

    private double Density(double age, double time)
    {
        var born = time - age;
        var births = YearlyBirths * Math.Exp(Growth * born - FertilityFall * Math.Max(0, born + 25));
        return births * Mortality.Survivors(age) * Math.Exp(Moved(age));
    }

    private double Moved(double age) => Migration * (1 + Math.Tanh((age - 25) / 7)) / 2;

    private double[] InGroups(Func<int, double> atAge) =>
        AgeGrid.SingleYears(OldestAge).Sum([.. Enumerable.Range(0, OldestAge + 1).Select(atAge)], Ages);
}

internal static class Findings
{
    public static double[] EachCompleteness(this DeathRegistration found) =>
        [.. found.Estimates.Select(estimate => estimate.Completeness!.Value)];
}
