using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;
using static LifeTableApi.Files.Tests.Regions.Grid;

namespace LifeTableApi.Files.Tests.Regions;

public class SheetProfilerTests
{
    [Fact]
    public void An_age_heading_outranks_numbers_that_could_be_ages() =>
        Assert.Equal(1, Profile("Code|Age|mx", "0|60|0.1", "1|65|0.2", "5|70|0.3").AgeColumn);

    [Fact]
    public void Without_headings_age_groups_outrank_row_numbers() =>
        Assert.Equal(1, Profile("0|0|0.1", "1|1|0.2", "2|5|0.3", "3|10|0.4").AgeColumn);

    [Fact]
    public void The_user_may_name_the_column_of_ages()
    {
        var sample = new SheetSample(Rows("Code|Age|mx", "0|60|0.1", "1|65|0.2"), IsWhole: true);

        Assert.Equal(0, SheetProfiler.Profile(sample, new ReadOptions { AgeColumn = "code" })?.AgeColumn);
    }

    [Fact]
    public void A_sheet_without_ages_has_no_profile() => Assert.Null(Profile("Notes|Page", "Sources|3", "Method|17"));

    [Fact]
    public void Values_may_stand_left_of_the_ages() =>
        Assert.Equal(1, Profile("2020|0.1|0", "2020|0.2|1", "2020|0.3|5", "2020|0.4|10").FirstValueColumn);

    [Fact]
    public void A_column_that_stays_the_same_through_a_table_looks_like_a_key()
    {
        var profile = Profile("2020|0|0.1", "2020|1|0.2", "2020|5|0.3", "2020|10|0.4");

        Assert.Equal([true, false, false], profile.Columns.Select(column => column.LooksLikeKey));
    }

    [Fact]
    public void A_key_on_a_first_row_alone_fills_down() =>
        Assert.True(Profile("North|0|0.1", "|1|0.2", "|5|0.3", "|10|0.4")[0].FillsDown);

    [Fact]
    public void Row_numbers_are_a_counter() => Assert.True(Profile("7|0|0.1", "8|1-4|0.2", "9|5-9|0.3")[0].IsCounter);

    [Theory]
    [InlineData("0,5", ',')]
    [InlineData("0.5", '.')]
    [InlineData("5", null)]
    public void One_plain_number_shows_the_decimal_mark(string number, char? mark) =>
        Assert.Equal(mark, Profile("Age|mx", "0|1.234", $"1|{number}").DecimalMark);
}
