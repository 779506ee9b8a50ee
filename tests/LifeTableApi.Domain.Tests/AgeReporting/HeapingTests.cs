using CsCheck;
using LifeTableApi.Domain.AgeReporting;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Testing;
using MathNet.Numerics.Distributions;

namespace LifeTableApi.Domain.Tests;

public class HeapingTests
{
    private static readonly AgeGrid Ages = AgeGrid.SingleYears(99);
    private static readonly double[] Heaped = new WorkedExample("pas-heaping").Column("population");
    private static readonly double[] Smooth = [.. Ages.Ages.Select(age => 100_000 * Math.Exp(-0.02 * age))];

    [Fact]
    public void A_heaped_population_is_flagged() =>
        Assert.StartsWith("The population", Assert.Single(Check(deaths: Smooth, people: Heaped)).Message.ToString());

    [Fact]
    public void Heaped_deaths_are_flagged() =>
        Assert.StartsWith("The deaths", Assert.Single(Check(deaths: Heaped, people: Smooth)).Message.ToString());

    [Fact]
    public void Two_large_cohorts_at_any_ages_are_not_heaping()
    {
        var roundAge = Gen.Int[5, 17].Select(group => 5 * group);

        foreach (var (first, second, size) in Gen.Select(roundAge, roundAge, Gen.Double[1, 3]).Cases(200))
        {
            double[] people = [.. Smooth.Select((count, age) => age == first || age == second ? size * count : count)];

            Assert.Empty(Check(deaths: people, people));
        }
    }

    [Fact]
    public void Chance_in_a_small_area_is_not_heaping()
    {
        foreach (var (seed, births) in Gen.Select(Gen.Int, Seeded.Pick(0.5, 3, 20, 200)).Cases(300))
        {
            var random = new Random(seed);
            double[] people = [.. Smooth.Select(count => (double)Poisson.Sample(random, births * count / Smooth[0]))];

            Assert.Empty(Check(deaths: Smooth, people));
        }
    }

    private static WarningLog Check(double[] deaths, double[] people)
    {
        WarningLog warnings = [];
        Heaping.Check(Ages, deaths, people, warnings);
        return warnings;
    }
}
