using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Series;

namespace LifeTableApi.Files.Tests.Series;

public class TableEndTests : SeriesTest
{
    [Fact]
    public void Values_missing_to_the_end_of_old_age_close_the_table()
    {
        var series = Read(Measure.Mx, "60|0.1", "65|0.2", "70|..", "75|..");

        series.CloseAtGap(Warnings);

        Assert.Equal([60, 65], series.Ages);
        Assert.Equal([WarningCode.ClosedEarly], WarningCodes);
    }

    [Fact]
    public void A_gap_before_further_values_is_a_fault()
    {
        var series = Read(Measure.Mx, "60|0.1", "65|0.2", "70|..", "75|0.4");

        Assert.Equal(["B3"], Assert.Throws<FileFaultException>(() => series.CloseAtGap(Warnings)).Cells);
    }

    [Theory]
    [InlineData("70+|")]
    [InlineData]
    public void Probabilities_end_on_one_certain_death(params string[] oldest)
    {
        var series = Read(Measure.Qx, ["60-64|0.1", "65-69|0.2", .. oldest]);

        OldestGroup.EndProbabilities(series, one: 1, Warnings);

        Assert.Equal([60, 65, 70], series.Ages);
        Assert.Equal([0.1, 0.2, 1], series.Values);
    }

    [Fact]
    public void A_certain_death_in_a_closed_group_keeps_the_age_at_which_it_ends()
    {
        var series = Read(Measure.Qx, "60|0.1", "65|0.2", "70|1", "75|..", "80|..");

        OldestGroup.EndProbabilities(series, one: 1, Warnings);

        Assert.Equal([60, 65, 70, 75], series.Ages);
        Assert.Equal([0.1, 0.2, 1, 1], series.Values);
    }

    [Theory]
    [InlineData("100+|0.35")]
    [InlineData("100|0", "101|0")]
    [InlineData("100|", "101|")]
    [InlineData("100+|0")]
    public void A_published_table_that_lacks_a_certain_death_gets_one(params string[] oldest)
    {
        var series = Read(Measure.Qx, ["98|0.3", "99|0.32", .. oldest]);

        OldestGroup.EndProbabilities(series, one: 1, Warnings);

        Assert.Equal([0.3, 0.32, 1], series.Values);
        Assert.NotEmpty(Warnings);
    }

    [Fact]
    public void Unnamed_numbers_that_end_as_rates_do_are_not_made_probabilities()
    {
        var series = Read(Measure.Qx, "70-74|0.04", "75-79|0.07", "80+|0.15");

        OldestGroup.EndProbabilities(series, one: 1, Warnings);

        Assert.Equal(0.15, series.Values[^1]);
    }

    [Fact]
    public void Survivors_end_on_their_first_zero()
    {
        var series = Read(Measure.Lx, "60|90", "65|40", "70|0", "75|0", "80|..");

        OldestGroup.EndSurvivors(series, Warnings);

        Assert.Equal([90, 40, 0], series.Values);
    }

    [Fact]
    public void Two_series_are_added_up_into_the_groups_that_they_share()
    {
        var deaths = Read(Measure.Deaths, "0|1", "1-4|2", "5+|3");
        var people = Read(Measure.Population, "0-4|10", "5-9|20", "10+|30");

        var groups = CommonGroups.Of(deaths, people, Warnings);

        Assert.Equal([0, 5], groups.Ages);
        Assert.Equal([3, 3], groups.FirstValues);
        Assert.Equal([10, 50], groups.SecondValues);
    }

    [Fact]
    public void People_older_than_the_last_deaths_are_left_out()
    {
        var deaths = Read(Measure.Deaths, "0-4|1", "5-9|2");
        var people = Read(Measure.Population, "0-4|10", "5-9|20", "10+|30");

        Assert.Equal([10, 20], CommonGroups.Of(deaths, people, Warnings).SecondValues);
    }

    [Theory]
    [InlineData("Pb|0.9", "0-4|0.8", "5+|0.7")]
    [InlineData("0|0.9", "1|0.8", "5|0.7", "10|0")]
    public void Ratios_start_with_the_birth_ratio_in_either_layout(params string[] lines) =>
        Assert.Equal([0.9, 0.8, 0.7], RatioRows.Read(Read(Measure.Ratios, lines), Warnings).Values);
}
