using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Vocabulary;
using static LifeTableApi.Files.Tests.Shapes.ShapedFile;

namespace LifeTableApi.Files.Tests.Shapes;

public class LayoutOptionTests
{
    private const string ByCause = """
        area,cause,age,deaths
        North,All,0,9
        North,All,1+,70
        North,Falls,0,1
        North,Falls,1+,2
        South,All,0,8
        South,All,1+,60
        West,All,0,7
        West,All,1+,50
        """;

    [Fact]
    public void A_range_leaves_out_all_other_cells()
    {
        const string File = "1,2,3,4\nx,age,deaths,deaths\n7,0,9,1\n7,1-4,4,1\n7,5+,70,1\n7,0,1,1";

        Assert.Equal(["0=9 1=4 5=70"], Read(File, options: new() { Range = CellRange.Parse("B2:C5") }));
    }

    [Theory]
    [InlineData("A5")]
    [InlineData("H5:A9")]
    [InlineData("A9:H5")]
    [InlineData("A0:H5")]
    [InlineData("A1:H99999999999")]
    public void A_range_that_is_no_rectangle_is_not_read(string text) => Assert.Null(CellRange.Parse(text));

    [Fact]
    public void Stated_header_rows_may_hold_numbers()
    {
        var options = new ReadOptions { HeaderRows = 1 };

        Assert.Equal(
            ["101 0=9 1=4 5=70", "102 0=8 1=3 5=60"],
            Read("group,101,102\n0,9,8\n1-4,4,3\n5+,70,60", options: options)
        );
    }

    [Fact]
    public void With_no_header_rows_the_text_above_heads_no_column()
    {
        var table = TablesIn("made,today\n0,9\n1-4,4\n5+,70", Measure.Deaths, new() { HeaderRows = 0 }).Single();

        Assert.Equal("B", table.ValueColumn);
    }

    [Fact]
    public void A_row_must_pass_every_filter_by_one_of_its_values()
    {
        var options = new ReadOptions
        {
            Filters = [new("cause", "all"), new("A", "North,West")],
            KeyColumns = ["area"],
        };

        Assert.Equal(["North 0=9 1=70", "West 0=7 1=50"], Read(ByCause, options: options));
    }

    [Theory]
    [InlineData("area", "East", "South")]
    [InlineData("place", "North", "cause")]
    public void A_filter_that_keeps_nothing_shows_what_the_file_has(string column, string value, string shown)
    {
        var options = new ReadOptions { Filters = [new(column, value)] };

        Assert.Contains(shown, Assert.Throws<FileFaultException>(() => Read(ByCause, options: options)).Message);
    }

    [Fact]
    public void Labels_can_be_ages_sexes_or_ignored()
    {
        const string File = "age,Boys,Girls,Check\nBabes,9,8,1\n1-4,4,3,1\nMemo,1,1,1\nRest,70,60,1";
        LabelMeaning[] labels =
        [
            new("babes", "0"),
            new("Rest", "5+"),
            new("Boys", "male"),
            new("Girls", "female"),
            new("Memo", "ignore"),
            new("Check", "ignore"),
        ];

        Assert.Equal(["Male 0=9 1=4 5=70", "Female 0=8 1=3 5=60"], Read(File, options: new() { Labels = labels }));
    }

    [Fact]
    public void A_label_that_is_a_number_leaves_the_values_alone() =>
        Assert.Equal(
            ["0=99 1=4 5=70"],
            Read("age,deaths\n0,99\n1,4\n99,70", options: new() { Labels = [new("99", "5+")] })
        );

    [Fact]
    public void A_meaning_must_be_one_that_the_reader_knows() => Assert.Null(LabelMeanings.Of("Rest", "elderly"));
}
