using CsCheck;
using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Testing;
using MathNet.Numerics.Distributions;
using Xunit.Abstractions;

namespace LifeTableApi.Domain.Tests;

public class AnalysisTests(ITestOutputHelper output)
{
    private readonly WarningLog warnings = [];

    [Fact]
    public void Regrouping_between_any_grids_keeps_survivors_and_life_expectancy()
    {
        foreach (
            var (law, from, to) in Gen.Select(Given.Mortality, Given.Grids, Given.Grids)
                .Where((_, from, to) => from.FirstAge == to.FirstAge)
                .Cases(150)
        )
        {
            var source = law.Table(from);
            var table = Regrouping.Onto(source, to, warnings);
            Near.ObeysIdentities(table);
            var shared = from.Ages.Intersect(to.Ages).ToArray();
            Near.Relative(shared.Select(source.SurvivorsAt), shared.Select(table.SurvivorsAt), 1e-12);
            Assert.Equal(source.Ex[0], table.Ex[0], 0.05);
        }
    }

    [Fact]
    public void Single_years_follow_the_true_curve()
    {
        foreach (var law in Given.Mortality.Cases(30))
        {
            var table = Regrouping.Onto(law.Table(Given.Abridged), AgeGrid.SingleYears(100), warnings);
            Near.Relative(law.Table(AgeGrid.SingleYears(100)).Qx[25..84], table.Qx[25..84], 0.03);
            Assert.All(Enumerable.Range(30, 69), age => Assert.True(table.Qx[age] < table.Qx[age + 1]));
        }
    }

    [Fact]
    public void Contributions_are_Arriagas_and_add_up_across_different_grids()
    {
        foreach (var (one, other, ages) in Gen.Select(Given.Mortality, Given.Mortality, Given.Grids).Cases(50))
        {
            var found = Decomposition.Of(one.Table(ages), other.Table(AgeGrid.SingleYears(90)), warnings);
            var (a, b) = (one.Table(ages), other.Table(ages));
            var arriaga = Enumerable
                .Range(0, ages.Count)
                .Select(i =>
                    (
                        a.Lx[i] * (b.PersonYears[i] / b.Lx[i] - a.PersonYears[i] / a.Lx[i])
                        + (i < ages.Open ? b.Tx[i + 1] * (a.Lx[i] / b.Lx[i] - a.Lx[i + 1] / b.Lx[i + 1]) : 0)
                    ) / a.Radix
                );
            Near.Equal(arriaga, found.Contributions, 1e-7);
            Assert.Equal(b.Ex[0] - a.Ex[0], found.Contributions.Sum(), 1e-7);
        }
    }

    [Fact]
    public void Deleting_a_fixed_share_of_the_hazard_gives_the_table_without_it()
    {
        var (all, rest) = (
            new Siler().Table(AgeGrid.Abridged(100)),
            new Siler(0.035, 0.0007, 2.8e-5).Table(AgeGrid.Abridged(100))
        );
        var deleted = CauseDeletion.Apply(all, all.Dx, [.. all.Dx.Select(deaths => 0.3 * deaths)], warnings);
        Near.Relative(rest.Lx, deleted.Lx, 1e-10);
        Assert.Equal(rest.Ex[0], deleted.Ex[0], 0.02);
    }

    [Fact]
    public void The_interval_is_Chiangs_with_Silcockss_open_group()
    {
        var counts = DeathCounts.Of(new([60, 70]), [200, 400], [10_000, 4000], new(), warnings);
        var table = Given.Builder.FromRates(
            Sex.Both,
            counts.Ages,
            counts.Rates,
            new() { AxRule = AxRule.Midpoint },
            warnings
        );
        const double Q = 0.2 / 1.1;
        var variance = 15 * 15 * Q * Q * (1 - Q) / 200 + (1 - Q) * (1 - Q) / (400 * 0.1 * 0.1);
        Near.Equal(
            [table.Ex[0] + 1.959964 * Math.Sqrt(variance), 10 + 1.959964 * 0.5],
            ExpectancyInterval.Of(table, counts, table, 0.95, warnings).Upper,
            1e-6
        );
    }

    [Theory]
    [InlineData(5000, 0.92)]
    [InlineData(50_000, 0.935)]
    public void Intervals_cover_the_true_e0_about_as_often_as_they_say(int people, double least)
    {
        const int Trials = 4000;
        var (random, covered) = (new Random(1984), 0);
        var truth = Given.Builder.FromRates(
            Sex.Male,
            Given.Abridged,
            new Siler(0.01, 0.0004).Table(Given.Abridged).Mx,
            TableOptions.Default,
            []
        );
        double[] population = [.. truth.PersonYears.Select(years => people * years / truth.Tx[0])];
        for (var trial = 0; trial < Trials; trial++)
        {
            var counts = DeathCounts.Of(
                truth.Ages,
                [.. population.Select((count, i) => (double)Poisson.Sample(random, count * truth.Mx[i]))],
                population,
                new(),
                []
            );
            var table = Given.Builder.FromRates(Sex.Male, counts.Ages, counts.Rates, TableOptions.Default, []);
            var interval = ExpectancyInterval.Of(table, counts, table, 0.95, []);
            if (interval.Lower[0] <= truth.Ex[0] && truth.Ex[0] <= interval.Upper[0])
                covered++;
        }
        output.WriteLine($"{people} people, e0 {truth.Ex[0]:0.0}: coverage {(double)covered / Trials:0.0%}");
        Assert.InRange((double)covered / Trials, least, 0.965);
    }
}
