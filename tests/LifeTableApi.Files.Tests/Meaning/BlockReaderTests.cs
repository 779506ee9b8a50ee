using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;
using static LifeTableApi.Files.Tests.Regions.Grid;

namespace LifeTableApi.Files.Tests.Meaning;

public class BlockReaderTests
{
    [Fact]
    public void A_block_inherits_the_header_and_the_titles_that_it_does_not_replace()
    {
        var blocks = BlocksUnder(["Rates per 1000", "Men", "Age|mx"], ["Women"]);

        Assert.Same(blocks[0].Roles, blocks[1].Roles);
        Assert.Equal(1000, blocks[1].Titles.Per);
        Assert.Equal(Sex.Female, blocks[1].Titles.Sex);
    }

    [Fact]
    public void A_new_label_replaces_the_innermost() =>
        Assert.Equal(["North", "Hills"], BlocksUnder(["North", "Coast", "Age|mx"], ["Hills"])[1].Titles.Levels);

    [Fact]
    public void A_repeated_header_and_a_note_continue_the_block()
    {
        var blocks = BlocksUnder(["Men", "Age|mx"], ["(continued)", "Age|mx"]);

        Assert.Same(blocks[0], blocks[1]);
    }

    [Fact]
    public void A_sheets_name_is_a_title_but_no_level()
    {
        var titles = Titles.OfSheet("Mujeres, Lima");

        Assert.Equal(Sex.Female, titles.Sex);
        Assert.Empty(titles.Levels);
    }

    /// <summary>The block that each text opens, above data that start at age 0.</summary>
    private static Block[] BlocksUnder(params string[][] texts)
    {
        var rows = AgeRows("0|0.1");
        var regions = texts.Select(text => new Region(AgeRows(text), new DataRows(rows, rows[0]) { Restarts = true }));
        var reader = new BlockReader(new Sheet(Name: null, Rows: []), AgesAndValues(1), new ReadOptions());
        return [.. reader.Sections(regions).Select(section => section.Block)];
    }
}
