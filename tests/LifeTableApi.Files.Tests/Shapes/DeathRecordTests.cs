using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using static LifeTableApi.Files.Tests.Shapes.ShapedFile;

namespace LifeTableApi.Files.Tests.Shapes;

public class DeathRecordTests
{
    private static readonly int[] DeathsByAge = [6, 2, 0, 1, 3, 9];

    [Fact]
    public void Rows_are_counted_by_sex_and_age_with_none_where_an_age_is_absent() =>
        Assert.Equal(["Female 0=6 1=2 2=0 3=1 4=3 5=9"], Read(Records("cause", "falls")));

    [Fact]
    public void Counting_is_warned_of()
    {
        var warnings = new WarningLog();

        TablesIn(Records("cause", "falls"), Measure.Deaths).Single().Read(warnings);

        Assert.Contains(warnings, warning => warning.Code == WarningCode.RowsCounted);
    }

    [Fact]
    public void A_column_that_may_hold_counts_stops_the_counting()
    {
        var fault = Assert.Throws<FileFaultException>(() => Read(Records("factor2", "2")));

        Assert.Contains("column.weight=D", fault.Message);
    }

    [Fact]
    public void Weights_are_summed() =>
        Assert.Equal(
            ["Female 0=9 1=3 2=0 3=1.5 4=4.5 5=13.5"],
            Read(Records("w2", "1.5"), options: new() { WeightColumn = "w2" })
        );

    private static string Records(string heading, string value)
    {
        var ages = DeathsByAge.SelectMany((deaths, age) => Enumerable.Repeat(age, deaths)).Reverse();
        return $"id,sex,age,{heading}\n" + string.Join('\n', ages.Select((age, id) => $"{id},female,{age},{value}"));
    }
}
