using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Regions;
using static LifeTableApi.Files.Tests.Regions.Grid;

namespace LifeTableApi.Files.Tests.Regions;

public class RegionFinderTests
{
    [Fact]
    public void Each_region_is_some_text_and_the_data_below_it()
    {
        var regions = Regions(Rows("Men", "Age|mx", "0|0.1", "1|0.2", "Total|0.3", "Women", "0|0.1", "Source: ours"));

        Assert.Equal(["1,2 over 3,4", "5,6 over 7", "8 over "], regions.Select(Describe));
    }

    [Fact]
    public void An_age_with_no_value_above_the_first_data_is_text() =>
        Assert.Equal(["1,2 over 3"], Regions(Rows("15 years and over", "Age|mx", "15|0.1")).Select(Describe));

    [Theory]
    [InlineData("0", true)]
    [InlineData("10", false)]
    public void A_region_says_whether_its_ages_start_again(string age, bool restarts)
    {
        var regions = Regions(Rows("0|0.1", "5|0.2", "Note", $"{age}|0.3"));

        Assert.Equal(restarts, regions.Last().Data?.Restarts);
    }

    [Theory]
    [InlineData("0.97", 2)]
    [InlineData("0.007", null)]
    public void A_ratio_with_no_label_above_age_0_is_the_birth_row(string value, int? row)
    {
        var region = Regions(Rows("Age|5Px", $"|{value}", "0|0.99")).Single();

        Assert.Equal(row, region.Data?.UnlabelledBirthRow?.Row.Number);
    }

    [Fact]
    public void Of_a_very_long_text_both_ends_are_kept()
    {
        var text = Regions(Rows([.. Enumerable.Repeat("Note", 1000), "0|0.1"])).Single().Text;

        Assert.InRange(text.Count, 2, 100);
        Assert.Equal(1, text[0].Row.Number);
        Assert.Equal(1000, text[^1].Row.Number);
    }

    [Fact]
    public void No_row_is_read_before_it_is_needed()
    {
        var rows = Rows("Age|mx", "0|0.1", "1|0.2", "5|0.3", "10|0.4");
        var lastRead = 0;

        var taken = Regions(Watched()).SelectMany(region => region.Data!.Rows).Take(2).ToList();

        Assert.Equal(taken[^1].Row.Number, lastRead);

        IEnumerable<Row> Watched()
        {
            foreach (var row in rows)
            {
                lastRead = row.Number;
                yield return row;
            }
        }
    }

    private static IEnumerable<Region> Regions(IEnumerable<Row> rows) =>
        new RegionFinder(AgesAndValues(1), rows.GetEnumerator()).Regions();

    private static string Describe(Region region) =>
        $"{string.Join(',', Numbers(region.Text))} over {string.Join(',', Numbers(region.Data?.Rows ?? []))}";
}
