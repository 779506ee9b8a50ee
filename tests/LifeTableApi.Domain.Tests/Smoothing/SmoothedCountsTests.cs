using CsCheck;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Smoothing;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Domain.Tests.Closing;
using LifeTableApi.Testing;

namespace LifeTableApi.Domain.Tests.Smoothing;

public class SmoothedCountsTests
{
    private static readonly AgeGrid Grouped = AgeGrid.Abridged(90);

    [Fact]
    public void Grouped_counts_are_split_into_the_single_years_behind_them()
    {
        foreach (var (mortality, growth) in Gen.Select(Population.OrdinaryMortality, Gen.Double[0, 0.03]).Cases(5))
        {
            var smoothed = SmoothedCounts.ByGraduation(Counts(mortality, growth), []);

            Assert.Equal(AgeGrid.SingleYears(90).Ages.AsEnumerable(), smoothed.Ages.Ages);
            Near.Relative(mortality.Table(smoothed.Ages).Mx[15..88], smoothed.Fitted.Rates[15..88], 0.03);
        }
    }

    [Fact]
    public void Topals_gives_back_a_standard_that_the_counts_follow()
    {
        var mortality = new Siler();
        var standard = mortality.Table(AgeGrid.SingleYears(110));

        var smoothed = SmoothedCounts.ByTopals(Counts(mortality, growth: 0), standard, []);

        var table = Given.Builder.FromRates(Sex.Male, smoothed.Ages, smoothed.Fitted.Rates, new(), []);
        Assert.Equal(standard.Ex[0], table.Ex[0], 0.15);
    }

    [Fact]
    public void Deaths_in_under_three_groups_have_no_curve()
    {
        var counts = DeathCounts.Of(
            new AgeGrid([0, 20, 40, 60, 80]),
            [1, 0, 0, 3, 9],
            [100, 100, 100, 100, 50],
            new(),
            []
        );

        var refusal = Assert.Throws<NoAnswerException>(() => SmoothedCounts.ByGraduation(counts, []));

        Assert.Equal(NoAnswerCode.NoDeaths, refusal.Code);
    }

    private static DeathCounts Counts(Siler mortality, double growth)
    {
        var population = Population.Stable(mortality, growth).GroupedAs(Grouped);
        return DeathCounts.Of(Grouped, population.Deaths, population.People, new(), []);
    }
}
