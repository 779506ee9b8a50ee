using System.Globalization;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Series;

namespace LifeTableApi.Files.Tests;

public class OverTimeTests
{
    private static readonly TableBuilder Builder = new(new WestPattern(PublishedFigures.Coefficients));

    private readonly WarningLog warnings = [];

    [Theory]
    [InlineData("2010-11-28", "2010-11-28", false)]
    [InlineData("28/11/2010", "2010-11-28", false)]
    [InlineData("11/28/2010", "2010-11-28", false)]
    [InlineData("28 de noviembre de 2010", "2010-11-28", false)]
    [InlineData("2010.5", "2010-07-02", false)]
    [InlineData("12/06/2010", "2010-06-12", true)]
    [InlineData("2010", "2010-07-01", true)]
    public void A_census_takes_its_date_from_the_file(string written, string date, bool isAssumed)
    {
        var census = TextFile.Keyed(Measure.Population, "Date", written).Tables().Single();

        var found = Censuses.DateOf(census, Measure.First, given: null, warnings);

        Assert.Equal(DateOnly.Parse(date, CultureInfo.InvariantCulture), found);
        Assert.Equal(isAssumed, warnings.Any(warning => warning.Code == WarningCode.DateAssumed));
    }

    [Fact]
    public void The_earlier_of_two_censuses_is_the_first() =>
        Assert.Equal("2010", Censuses.Choose(CensusesOf("2022", "2010"), null, null).First!.Key[0].Value);

    [Fact]
    public void Dates_choose_among_three_censuses()
    {
        var pair = Censuses.Choose(CensusesOf("1990", "2001", "2010"), new(1990, 11, 25), new(2010, 11, 28));

        Assert.Equal(["1990", "2010"], pair.Tables.Select(table => table.Key[0].Value));
    }

    [Fact]
    public void Three_censuses_without_dates_are_refused() =>
        Assert.Throws<FileFaultException>(() => Censuses.Choose(CensusesOf("1990", "2001", "2010"), null, null));

    [Theory]
    [InlineData("1950-1955", 1952.5)]
    [InlineData("1998/02", 2000)]
    [InlineData("1950", 1950)]
    public void A_period_stands_at_its_middle(string period, double year) =>
        Assert.Equal(year, WrittenDate.Parse(period)!.Year);

    [Fact]
    public void Years_side_by_side_make_a_series_within_the_span()
    {
        string[] lines = ["Age,2002,2001,2000", "0,0.01,0.02,0.03", "1-4,0.001,0.002,0.003", "5+,0.04,0.05,0.06"];

        var series = Series(lines, YearSpan.Parse("2001-"));

        Assert.Equal([2001, 2002], series.Years);
        Assert.Equal([0.02, 0.002, 0.05], series.Rates[0][0]);
    }

    [Fact]
    public void Years_are_brought_to_one_open_age()
    {
        string[] lines = ["Age,2000,2001", "85,0.1,0.1", "90,0.2,0.2", "95,0.3,0.25", "100,.,0.5", "105+,.,0.5"];

        var series = Series(lines);

        // e95 under a hazard of 0.25 for five years, and of 0.5 from then on.
        var reaching100 = Math.Exp(-0.25 * 5);
        var expectancy = (1 - reaching100) / 0.25 + reaching100 / 0.5;
        Assert.Equal([85, 90, 95], series.Ages);
        Assert.Equal(1 / expectancy, series.Rates[0][1][^1]!.Value, 1e-12);
        Assert.Contains(warnings, warning => warning.Code == WarningCode.GroupsMerged);
    }

    [Fact]
    public void A_year_without_rates_is_left_out_with_a_warning()
    {
        string[] lines = ["Year,Age,mx", .. Year(1913, "0.1"), .. Year(1914, "."), .. Year(1915, "0.2")];

        Assert.Equal([1913, 1915], Series(lines).Years);
        Assert.Contains(warnings, warning => warning.Code == WarningCode.TablesLeftOut);

        static string[] Year(int year, string rate) => [$"{year},0,{rate}", $"{year},1-4,{rate}", $"{year},5+,{rate}"];
    }

    private static TablesOverTime CensusesOf(params string[] years) =>
        TablesOverTime.Gather(TextFile.Keyed(Measure.Population, "Year", years)).Single();

    private RatesOverTime Series(string[] lines, YearSpan? span = null) =>
        RatesOverTime.Read(TablesOverTime.Gather(TextFile.Of(Measure.Mx, lines, span)), Builder, warnings);
}
