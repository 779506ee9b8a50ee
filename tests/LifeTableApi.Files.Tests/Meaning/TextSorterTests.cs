using LifeTableApi.Files.Reading.Meaning;
using static LifeTableApi.Files.Tests.Regions.Grid;

namespace LifeTableApi.Files.Tests.Meaning;

public class TextSorterTests
{
    private static readonly TextSorter AtTop = new(AgesAndValues(2), above: null);
    private static readonly TextSorter BelowMen = new(AgesAndValues(1), Blocks.Under("Age|mx", "Men"));

    [Fact]
    public void A_header_of_several_rows_is_parted_from_the_title()
    {
        var text = AtTop.Sort(AgeRows("Chile, 1970", "|Male|Female", "Age|mx|mx"), restarts: true);

        Assert.Equal([2, 3], text.Header.Select(row => row.Number));
        Assert.Equal(["Chile, 1970"], Titles(text));
    }

    [Theory]
    [InlineData("Women")]
    [InlineData("|Women")]
    [InlineData("Women|0.009")]
    public void A_sex_between_blocks_is_a_title(string line) =>
        Assert.Equal(["Women"], Titles(BelowMen.Sort(AgeRows(line), restarts: true)));

    [Fact]
    public void A_total_beside_another_label_is_a_sum() =>
        Assert.Equal(["Women"], Titles(BelowMen.Sort(AgeRows("Total|0.011", "Women"), restarts: true)));

    [Fact]
    public void A_total_alone_among_blocks_by_sex_is_a_title() =>
        Assert.Equal(["Total"], Titles(BelowMen.Sort(AgeRows("Total|0.011"), restarts: true)));

    [Fact]
    public void Nothing_in_mid_table_is_a_title() =>
        Assert.Empty(BelowMen.Sort(AgeRows("Women"), restarts: false).Titles);

    [Fact]
    public void Numbers_beside_an_unknown_label_are_a_stray()
    {
        var text = BelowMen.Sort(AgeRows("Babies|0.02"), restarts: true);

        Assert.Equal([1], Numbers(text.Strays));
        Assert.Empty(text.Titles);
    }

    private static IEnumerable<string> Titles(SortedText text) => text.Titles.Select(title => title.Text);
}
