using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using static LifeTableApi.Files.Tests.Shapes.ShapedFile;

namespace LifeTableApi.Files.Tests.Shapes;

public class CellOriginTests
{
    [Theory]
    [InlineData("area,0,1-4,5-9,10+\nNorth,9,4,2,70\nSouth,8,3,oops,60", "D3")]
    [InlineData("age,deaths,,age,deaths\n0,9,,4,6\n1,4,,5,oops\n2,2,,6+,80\n3,1", "E3")]
    public void An_error_names_the_cell_where_the_file_has_it(string file, string cell) =>
        Assert.Equal([cell], Assert.Throws<FileFaultException>(() => Read(file)).Cells);

    [Fact]
    public void A_table_whose_ages_ran_across_names_its_row_and_its_columns()
    {
        var south = TablesIn("area,0,1-4,5-9,10+\nNorth,9,4,2,70\nSouth,8,3,1,60", Measure.Deaths)[1];

        Assert.Equal((3, 3), (south.FirstRow, south.LastRow));
        Assert.StartsWith("B-E", south.ValueColumn);
    }
}
