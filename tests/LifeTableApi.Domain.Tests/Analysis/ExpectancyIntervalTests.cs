using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Tables;
using MathNet.Numerics.Distributions;
using Xunit.Abstractions;

namespace LifeTableApi.Domain.Tests.Analysis;

public class ExpectancyIntervalTests(ITestOutputHelper output)
{
    private const double Z95 = 1.959964;

    [Fact]
    public void The_interval_is_Chiangs_with_Silcockss_open_group()
    {
        var counts = DeathCounts.Of(new AgeGrid([60, 70]), [200, 400], [10_000, 4000], new(), []);
        var table = Given.Builder.FromRates(
            Sex.Both,
            counts.Ages,
            counts.Rates,
            new() { AxRule = AxRule.Midpoint },
            []
        );

        var interval = ExpectancyInterval.Of(table, counts, table, 0.95, []);

        // m is 0.02 and then 0.1, so a death at 60–69 loses 5 + 10 years.
        const double Q60 = 0.2 / 1.1;
        const double VarianceAt70 = 1 / (400 * 0.1 * 0.1);
        const double VarianceAt60 = 15 * 15 * Q60 * Q60 * (1 - Q60) / 200 + (1 - Q60) * (1 - Q60) * VarianceAt70;
        Assert.Equal(table.Ex[0] + Z95 * Math.Sqrt(VarianceAt60), interval.Upper[0], 1e-6);
        Assert.Equal(10 + Z95 * Math.Sqrt(VarianceAt70), interval.Upper[1], 1e-6);
    }

    [Theory]
    [InlineData(5000, 0.92)]
    [InlineData(50_000, 0.935)]
    public void Intervals_cover_the_true_e0_about_as_often_as_they_say(int people, double least)
    {
        const int Trials = 4000;
        var random = new Random(1984);
        var truth = Given.FromRates(new Siler(Infant: 0.01, Background: 0.0004).Table(Given.Abridged).Mx, []);
        double[] population = [.. truth.PersonYears.Select(years => people * years / truth.Tx[0])];

        var intervals = Enumerable.Range(0, Trials).Select(_ => IntervalFromOneYear(truth, population, random));
        var covered = intervals.Count(interval => interval.Lower[0] <= truth.Ex[0] && truth.Ex[0] <= interval.Upper[0]);

        var coverage = (double)covered / Trials;
        output.WriteLine($"{people} people, e0 {truth.Ex[0]:0.0}: coverage {coverage:0.0%}");
        Assert.InRange(coverage, least, 0.965);
    }

    private static ExpectancyInterval IntervalFromOneYear(LifeTable truth, double[] population, Random random)
    {
        double[] deaths = [.. population.Select((people, i) => (double)Poisson.Sample(random, people * truth.Mx[i]))];
        var counts = DeathCounts.Of(truth.Ages, deaths, population, new(), []);
        var table = Given.Builder.FromRates(Sex.Male, counts.Ages, counts.Rates, TableOptions.Default, []);
        return ExpectancyInterval.Of(table, counts, table, 0.95, []);
    }
}
