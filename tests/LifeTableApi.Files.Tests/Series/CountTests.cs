using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Series;

namespace LifeTableApi.Files.Tests.Series;

public class CountTests : SeriesTest
{
    private static readonly string[] People = ["0|90", "1-4|400", "5-9|500", "10-14|500", "15-19|500", "20+|900"];

    [Theory]
    [InlineData("0|3", "1-4|1", "15-19|2", "20+|9")]
    [InlineData("0|3", "1|1", "15|2", "20|9")]
    [InlineData("0|3", "1-4|1", "5-9|", "10-14|", "15-19|2", "20+|9")]
    public void Absent_deaths_beside_few_are_none(params string[] lines)
    {
        var deaths = Deaths(new ReadOptions(), lines);

        Assert.Equal([0, 1, 5, 10, 15, 20], deaths.Ages);
        Assert.Equal([3, 1, 0, 0, 2, 9], deaths.Values);
        Assert.Equal([WarningCode.AbsentReadAsZero], WarningCodes);
    }

    [Fact]
    public void The_youngest_and_oldest_rows_may_be_absent_too() =>
        Assert.Equal([0, 1, 0, 2, 0, 0], Deaths(new ReadOptions(), "1-4|1", "10-14|2").Values);

    [Fact]
    public void A_row_absent_between_many_deaths_is_lost() =>
        Assert.Throws<FileFaultException>(() => Deaths(new ReadOptions(), "0|300", "1-4|90", "10-14|80", "15+|900"));

    [Fact]
    public void A_row_absent_among_many_old_people_is_lost()
    {
        var deaths = Read(Measure.Deaths, "65-69|1", "75+|2");
        var people = Read(Measure.Population, "65-69|70000", "70-74|50000", "75+|70000");

        Assert.Throws<FileFaultException>(() => AbsentDeaths.ReadAsNone(deaths, people, new ReadOptions(), Warnings));
    }

    [Fact]
    public void The_user_can_say_that_it_had_none()
    {
        var deaths = Deaths(new ReadOptions { MissingDeathsAreZero = true }, "0|300", "1-4|NA", "10-14|80", "15+|900");

        Assert.Equal([300, 0, 0, 80, 900], deaths.Values);
    }

    [Fact]
    public void A_mark_for_no_value_is_not_zero() =>
        Assert.Null(Deaths(new ReadOptions(), "0|3", "1-4|..", "5+|2").Values[1]);

    [Fact]
    public void A_label_that_is_not_understood_is_no_absent_row() =>
        Assert.Throws<FileFaultException>(() => Read(Measure.Deaths, "0|3", "1-4|1", "Pupils|2", "10+|9"));

    [Fact]
    public void A_population_may_not_lack_a_row() =>
        Assert.Throws<FileFaultException>(() => Read(Measure.Population, "0|3", "1-4|1", "10+|9"));

    [Fact]
    public void A_population_that_lacks_a_row_at_an_extreme_age_closes_there()
    {
        var people = Read(Measure.Population, "99|9", "100|5", "101|3", "104|1", "105|1");

        people.CloseAtGap(Warnings);

        Assert.Equal(102, people.LastGroupEnd);
    }

    [Fact]
    public void Broad_groups_across_the_table_are_left_out()
    {
        var people = Read(Measure.Population, "0-4|1", "3-11|9", "5-9|2", "10-14|3", "12+|9", "15+|4");

        Assert.Equal([1, 2, 3, 4], people.Values);
        Assert.Equal([WarningCode.RowsIgnored], WarningCodes);
    }

    [Fact]
    public void Unknown_ages_in_a_census_are_spread_pro_rata()
    {
        var first = Read(Measure.First, "0-4|100", "5+|300", "Unknown|100");
        var second = Read(Measure.Second, "0-4|100", "5+|300");

        var groups = CommonGroups.Of(first, second, Warnings).WithUnknownAgesSpread(Warnings);

        Assert.Equal([125, 375], groups.FirstValues);
        Assert.Equal([WarningCode.UnknownAgesSpread], WarningCodes);
    }

    [Fact]
    public void Groups_left_out_take_their_share_of_unknown_ages()
    {
        var deaths = Read(Measure.Deaths, "0-4|10", "5-9|15", "10+|75", "Unknown|8");

        CommonGroups.Of(deaths, Read(Measure.Population, "0-4|100", "5-9|100"), Warnings);

        Assert.Equal(2, deaths.UnknownAge);
    }

    private AgeSeries Deaths(ReadOptions options, params string[] lines)
    {
        var deaths = Read(Measure.Deaths, lines);
        AbsentDeaths.ReadAsNone(deaths, Read(Measure.Population, People), options, Warnings);
        return deaths;
    }
}
