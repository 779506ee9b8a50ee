using static LifeTableApi.Files.Tests.Cells.Samples;

namespace LifeTableApi.Files.Tests.Cells;

public class TextLayoutTests
{
    [Theory]
    [InlineData("sep=;\r\nAge;mx\r\n0;1,5")]
    [InlineData("sep =|\nAge|mx\n0|1,5")]
    public void A_first_line_may_name_the_separator(string text) => Assert.Equal(["Age|mx", "0|1,5"], LinesOf(text));

    [Fact]
    public void Quoted_fields_between_blanks_stay_whole() =>
        Assert.Equal(
            ["area|age group|mx", "La Paz|0|0.02", "La Paz|1 to 4|0.001"],
            LinesOf("'area' 'age group' 'mx'\n'La Paz' '0' 0.02\n'La Paz' '1 to 4' 0.001".Replace('\'', '"'))
        );

    [Theory]
    [InlineData("\"age\" \"mx\"\n\"1\" 0 0.02\n\"2\" 1 0.001", "|age|mx")]
    [InlineData("age\tmx\n1\t0\t0.02\n2\t1\t0.001", "|age|mx")]
    [InlineData("\"male\",\"female\"\n\"0\",0.02,0.01\n\"1\",0.002,0.001", "|male|female")]
    public void A_header_with_no_cell_for_the_row_names_is_moved_over(string text, string header) =>
        Assert.Equal(header, LinesOf(text)[0]);

    [Fact]
    public void A_header_short_of_its_last_cell_stays() =>
        Assert.Equal("age|deaths", LinesOf("age,deaths\n0,12,a\n1,0,b\n5,3,c")[0]);
}
