using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Series;

namespace LifeTableApi.Files.Tests.Series;

public class SeriesReaderTests : SeriesTest
{
    [Theory]
    [InlineData("5+,1-4,0", new[] { 0, 1, 5 })]
    [InlineData("0-1,1-5,5-10,10+", new[] { 0, 1, 5, 10 })]
    [InlineData("75-79,80-84,Over 84", new[] { 75, 80, 85 })]
    [InlineData("70,75,80-84,Over 84", new[] { 70, 75, 80, 85 })]
    [InlineData("0-4,0,1-4,5+", new[] { 0, 1, 5 })]
    public void Labels_become_rising_ages(string labels, int[] ages) => Assert.Equal(ages, ReadAges(labels).Ages);

    [Theory]
    [InlineData("<1,1-4,1-4,5+", typeof(SeriesMessages.AgeCoveredTwice))]
    [InlineData("0,1-4,1-4", typeof(SeriesMessages.AgeCoveredTwice))]
    [InlineData("0-9,5-14,15+", typeof(SeriesMessages.AgeCoveredTwice))]
    [InlineData("0,1-4,10+", typeof(SeriesMessages.RowMissing))]
    [InlineData("0,1,10,15", typeof(SeriesMessages.RowMissing))]
    [InlineData("60,65,70,80", typeof(SeriesMessages.RowMissing))]
    [InlineData("Babies,1-4,5+", typeof(SeriesMessages.NotAnAgeGroup))]
    public void Ages_that_do_not_fit_together_are_a_fault(string labels, Type message) =>
        Assert.IsType(message, Assert.Throws<FileFaultException>(() => ReadAges(labels)).Reason.Message);

    [Fact]
    public void A_value_keeps_its_cell_when_rows_are_sorted() => Assert.Equal("B3", ReadAges("5+,1-4,0").ValueCell(0));

    [Theory]
    [InlineData(Measure.Deaths, 1234)]
    [InlineData(Measure.Mx, 1.234)]
    public void An_unsettled_mark_goes_by_the_measure_with_a_warning(Measure measure, double value)
    {
        Assert.Equal([value, value], Read(measure, "0|1.234", "1|1.234").Values);
        Assert.Equal([WarningCode.DecimalMarkAssumed], WarningCodes);
    }

    [Theory]
    [InlineData(Measure.Deaths, 0.0)]
    [InlineData(Measure.Population, null)]
    public void A_dash_is_zero_only_among_deaths(Measure measure, double? value) =>
        Assert.Equal(value, Read(measure, "0|-").Values[0]);

    [Fact]
    public void Text_among_the_values_names_its_cell() =>
        Assert.Equal(["B2"], Assert.Throws<FileFaultException>(() => Read(Measure.Mx, "0|0.1", "1|few")).Cells);

    [Fact]
    public void Counts_of_unknown_age_are_added_up() =>
        Assert.Equal(7, Read(Measure.Deaths, "0|10", "1+|20", "Unknown|3", "Not stated|4").UnknownAge);

    [Fact]
    public void A_rate_of_unknown_age_is_left_out_with_a_warning()
    {
        Assert.Equal([0.1, 0.2], Read(Measure.Mx, "0|0.1", "1+|0.2", "Unknown|0.3").Values);
        Assert.Equal([WarningCode.RowsIgnored], WarningCodes);
    }

    private AgeSeries ReadAges(string labels) =>
        Read(Measure.Mx, [.. labels.Split(',').Select(label => $"{label}|0.1")]);
}
