using CsCheck;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Series;
using LifeTableApi.Files.Reading.Vocabulary;
using LifeTableApi.Testing;

namespace LifeTableApi.Files.Tests.Series;

public class InfantRowTests : SeriesTest
{
    [Theory]
    [InlineData("Menos de 1 día", 0, 1)]
    [InlineData("0 días", 0, 1)]
    [InlineData("1-6 días", 1, 7)]
    [InlineData("1-6 d", 1, 7)]
    [InlineData("7 a 27 dias", 7, 28)]
    [InlineData("28 a 364 dias", 28, 365.25)]
    [InlineData("28 days - 11 months", 28, 365.25)]
    [InlineData("De 28 días a menos de un año", 28, 365.25)]
    [InlineData("Postneonatal (28 days to 1 year)", 28, 365.25)]
    [InlineData("1 mes", 30.44, 60.88)]
    [InlineData("< 1 hour", 0, 0.04)]
    [InlineData("moins de 28 jours", 0, 28)]
    [InlineData("moins d'une semaine", 0, 7)]
    [InlineData("1 to 3 weeks", 7, 28)]
    public void A_label_gives_its_days(string label, double from, double to)
    {
        var band = AgeLabels.Parse(label).Part!.Band;

        Assert.Equal(from, band.From, 0.01);
        Assert.Equal(to, band.To, 0.01);
    }

    [Theory]
    [InlineData("0-11 meses", 0, 1)]
    [InlineData("Under 12 months", 0, 1)]
    [InlineData("moins d'un an", 0, 1)]
    [InlineData("12-59 months", 1, 5)]
    public void Whole_years_in_months_are_an_ordinary_group(string label, int start, int end) =>
        Assert.Equal(AgeLabel.Closed(start, end), AgeLabels.Parse(label));

    [Theory]
    [InlineData("De 28 días a menos de 1 año")]
    [InlineData("Menos de 1 año")]
    [InlineData("1 a 4 años")]
    [InlineData("70 y más")]
    public void A_pasted_label_ends_before_its_counts(string label) =>
        Assert.Equal([label, "20", "900"], SpacedLine.Split(label + " 20 900").Select(cell => cell.Text));

    [Theory]
    [InlineData("18 months")]
    [InlineData("400 d")]
    [InlineData("1.5 days")]
    [InlineData("1-59 months")]
    public void Other_days_and_months_are_never_years(string label) => Assert.False(AgeLabels.Parse(label).IsAge);

    [Theory]
    [InlineData("<1 day|40", "1-6 days|10", "7-27 days|20", "28 days - 11 months|30")]
    [InlineData("0-1 days|40", "1-7 days|10", "7-28 days|20", "28-365 days|30")]
    [InlineData("Under 1 year|100", "<28 days|70", "<1 day|40", "1-6 days|10", "7-27 days|20", "28-364 days|30")]
    [InlineData("<1 day|40", "<7 days|50", "<28 days|70", "<1 year|100")]
    [InlineData("0|100", "0 días|40", "1-6 días|10", "7-27 días|20")]
    [InlineData("0 dias|36", "1 a 6 dias|9", "7 a 27 dias|18", "28 a 364 dias|27", "Menor 1 ano (ign)|10")]
    public void Any_layout_gives_the_same_deaths_and_mean_age(params string[] infants)
    {
        var series = ReadInfants(Measure.Deaths, infants);

        // By numerical integration, the four bands' mean ages under 1 / (age + 0.1) are these days.
        var meanDays = 0.4 * 0.317 + 0.1 * 3.118 + 0.2 * 15.165 + 0.3 * 131.378;
        Assert.Equal([0, 1, 5], series.Ages);
        Assert.Equal(100, series.Values[0]);
        Assert.Equal(meanDays / 365.25, series.InfantDeaths!.MeanAge, 1e-4);
        Assert.Equal([WarningCode.InfantAgesSummed], WarningCodes);
    }

    [Fact]
    public void Deaths_by_month_in_any_order_keep_their_sum_and_lie_within_their_months()
    {
        var tables = Gen.Select(Gen.Int[1, 50].Array[12], Gen.Shuffle(Enumerable.Range(0, 12).ToArray()));
        foreach (var (deaths, order) in tables.Cases(30))
        {
            var series = ReadInfants(Measure.Deaths, [.. order.Select(month => $"{month} meses|{deaths[month]}")]);

            var earliest = deaths.Select((count, month) => count * month / 12.0).Sum() / deaths.Sum();
            Assert.Equal(deaths.Sum(), series.Values[0]);
            Assert.InRange(series.InfantDeaths!.MeanAge, earliest, earliest + 0.5 / 12);
        }
    }

    [Theory]
    [InlineData(typeof(SeriesMessages.InfantAgesMissing), "<1 day|4", "7-27 days|2", "1-11 months|3")]
    [InlineData(typeof(SeriesMessages.InfantAgesMissing), "<28 days|4")]
    [InlineData(typeof(SeriesMessages.InfantAgesOverlap), "<28 days|4", "<28 days|4", "1-11 months|3")]
    [InlineData(typeof(SeriesMessages.InfantRowsExceedSubtotal), "<1|50", "<28 days|40", "1-11 months|30")]
    [InlineData(typeof(SeriesMessages.NegativeCount), "<28 days|40", "1-11 months|-3")]
    public void Rows_that_do_not_make_up_the_year_are_a_fault(Type message, params string[] infants) =>
        Assert.IsType(message, FaultOf(Measure.Deaths, infants));

    [Theory]
    [InlineData("<28 days|100", "1-11 months|900")]
    [InlineData("<28 days|1000", "1-11 months|")]
    [InlineData("<28 days|1000", "1-11 months|1000")]
    [InlineData("<1|1000", "<28 days|", "1-11 months|")]
    public void The_population_of_infants_is_counted_once(params string[] infants) =>
        Assert.Equal(1000, ReadInfants(Measure.Population, infants).Values[0]);

    [Fact]
    public void Probabilities_for_parts_of_the_year_give_way_to_the_whole()
    {
        Assert.Equal(0.02, ReadInfants(Measure.Qx, ["0-28 days|0.015", "0-1|0.02"]).Values[0]);
        Assert.Equal([WarningCode.RowsIgnored], WarningCodes);
    }

    [Fact]
    public void Rates_are_not_added_up() =>
        Assert.IsType<SeriesMessages.InfantRowsAreNotCounts>(FaultOf(Measure.Mx, ["<28 days|0.2", "1-11 months|0.01"]));

    private Message? FaultOf(Measure measure, string[] infants) =>
        Assert.Throws<FileFaultException>(() => ReadInfants(measure, infants)).Reason.Message;

    private AgeSeries ReadInfants(Measure measure, string[] infants) => Read(measure, [.. infants, "1-4|7", "5+|9"]);
}
