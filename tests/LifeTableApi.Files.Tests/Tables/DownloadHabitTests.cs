using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Options;
using static LifeTableApi.Files.Tests.Tables.Download;

namespace LifeTableApi.Files.Tests.Tables;

/// <summary>What offices' table builders put in and around a table.</summary>
public class DownloadHabitTests
{
    private const string Young = "0,0.02\n1,0.002\n2,0.001\n";

    private static readonly ReadOptions Men = new() { Sex = Sex.Male };

    [Theory]
    [InlineData("3,:\n3+,0.1\n4,:\n5+,:")]
    [InlineData("3,:\n4,:\n3+,0.1")]
    public void Empty_ages_within_the_open_group_leave_it_whole(string oldest) =>
        Assert.Equal([0.02, 0.002, 0.001, 0.1], RatesIn("age,mx\n" + Young + oldest));

    [Fact]
    public void An_empty_open_group_gives_way_to_an_older_one() =>
        Assert.Equal(
            [0.02, 0.002, 0.001, 0.003, 0.004, 0.1],
            RatesIn("age,mx\n" + Young + "3,0.003\n3+,:\n4,0.004\n5+,0.1")
        );

    [Fact]
    public void Numbered_footnotes_are_no_ages() =>
        Assert.Equal(
            [0.02, 0.002, 0.001, 0.1],
            RatesIn("age,mx\n" + Young + "3+,0.1\n\nFootnotes:\n1,Provisional figures\n2,Residents only")
        );

    [Fact]
    public void Ages_below_a_note_are_still_read() =>
        Assert.Equal([0.02, 0.002, 0.001, 0.1], RatesIn("Note: provisional\nage,mx\n" + Young + "3+,0.1"));

    [Fact]
    public void A_first_row_for_all_ages_is_no_header() =>
        Assert.Equal([0.02, 0.002, 0.001, 0.1], RatesIn("age,mx,deaths\nAll ages,0.009,70\n" + Young + "3+,0.1"));

    [Fact]
    public void A_unit_under_the_first_year_is_that_of_every_year()
    {
        const string file = "Age,2018,2019\n,Rate per 1000,\n0,20,19\n1-4,2,1.9\n5-9,1,0.9\n10+,30,29";

        var tables = TablesIn(file, Measure.Mx, Men);

        Assert.Equal([1000, 1000], tables.Select(table => table.Per));
    }

    [Fact]
    public void Rates_of_five_decimals_have_four_digits_at_old_ages()
    {
        var file = "age,mx\n" + Lines(x => $"{x},{(x < 80 ? 0.00012 : 0.09876)}");

        var held = MeasureInventory.Of(Opener(file), Men, CancellationToken.None);

        Assert.Equal(4, Assert.Single(held).UpperDigits);
    }

    private static double?[] RatesIn(string file) => Assert.Single(TablesIn(file, Measure.Mx, Men)).Read([]).Values;
}
