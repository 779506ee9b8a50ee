using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests.Construction;

public class DeathCountsTests
{
    private readonly WarningLog warnings = [];

    [Fact]
    public void An_open_group_with_no_deaths_is_merged_downward()
    {
        var counts = DeathCounts.Of(
            new AgeGrid([0, 50, 80, 90]),
            [30, 40, 30, 0],
            [6000, 3000, 900, 100],
            new(),
            warnings
        );

        Assert.Equal([0, 50, 80], counts.Ages.Ages.AsEnumerable());
        Assert.Equal(30.0 / 1000, counts.Rates[^1]);
        Assert.Equal([WarningCode.OpenGroupMerged], warnings.Codes());
    }

    [Fact]
    public void Those_of_unknown_age_are_spread_pro_rata()
    {
        var counts = Counts(new CountOptions { UnknownAgeDeaths = 10, UnknownAgePopulation = 500 });

        Near.Relative([33.0 / 6300, 44.0 / 3150, 33.0 / 1050], counts.Rates, 1e-12);
        Assert.Equal([WarningCode.UnknownAgesSpread], warnings.Codes());
    }

    [Fact]
    public void Deaths_are_divided_by_their_years_and_their_completeness()
    {
        var counts = Counts(new CountOptions { Years = 2, Completeness = 0.8 });

        Near.Relative([30 / 0.8 / 2 / 6000, 40 / 0.8 / 2 / 3000, 30 / 0.8 / 2 / 1000], counts.Rates, 1e-12);
        Assert.Equal([WarningCode.DeathsAdjusted], warnings.Codes());
    }

    private DeathCounts Counts(CountOptions options) =>
        DeathCounts.Of(new AgeGrid([0, 50, 80]), [30, 40, 30], [6000, 3000, 1000], options, warnings);
}
