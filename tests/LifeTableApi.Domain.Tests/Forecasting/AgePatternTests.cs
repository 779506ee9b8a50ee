using System.Text.Json.Nodes;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Forecasting;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests.Forecasting;

public class AgePatternTests
{
    private static readonly JsonNode MortCast = Given.Json("mortcast-chile");

    public static TheoryData<ForecastPattern> Patterns => new(Enum.GetValues<ForecastPattern>());

    // MortCast stops solving within 0.01 years of its target, which sets the tolerance on its rates.
    [Theory]
    [InlineData(ForecastPattern.Decline, 0.01)]
    [InlineData(ForecastPattern.RotatedLeeCarter, 0.02)]
    public void A_given_path_of_e0_has_the_rates_that_MortCast_finds(ForecastPattern pattern, double tolerance)
    {
        var expected = MortCast[Words.Of(pattern)]!;
        RateSeries[] series =
        [
            .. Chile
                .BothSexes(Chile.Years)
                .Select(one => one with { E0 = Given.Numbers(expected["e0"]![Words.Of(one.Sex)]) }),
        ];
        var forecast = new AutomaticForecast(
            Chile.Ages,
            Chile.Years,
            series,
            new() { Pattern = pattern },
            Given.Builder,
            []
        );

        var populations = forecast.Forecast(Given.Numbers(expected["dates"]), []);

        foreach (var population in populations)
        {
            foreach (var (i, date) in Given.Numbers(expected["answersAt"]).Index())
            {
                var table = population.Periods.Single(period => period.Date == date).Table;
                Near.Relative(Given.Numbers(expected["mx"]![Words.Of(table.Sex)]![i]), table.Mx, tolerance);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Patterns))]
    public void Every_pattern_follows_the_same_path_of_e0(ForecastPattern pattern)
    {
        double[] dates = [2018, 2031.5, 2100];
        var usual = Chile.Forecast(Chile.Years, dates)[0];

        var found = Chile.Forecast(Chile.Years, dates, new() { Pattern = pattern })[0];

        Near.Equal(
            usual.Periods.Select(period => period.Table.Ex[0]),
            found.Periods.Select(period => period.Table.Ex[0]),
            1e-6
        );
    }

    [Fact]
    public void The_logit_pattern_keeps_the_logits_on_a_straight_path()
    {
        double[] Logits(LifeTable table) => [.. table.Lx[1..^3].Select(l => Identities.Logit(l / table.Radix))];
        var men = Chile.Forecast(Chile.Years, [2018, 2040, 2080], new() { Pattern = ForecastPattern.Logit })[0];

        var logits = men.Periods.Select(period => Logits(period.Table)).ToArray();

        double[] shareOfTheWay = [.. logits[0].Select((start, x) => (logits[1][x] - start) / (logits[2][x] - start))];
        Assert.All(shareOfTheWay, share => Assert.Equal(shareOfTheWay[0], share, 0.02));
    }

    [Fact]
    public void One_table_has_no_pattern_of_its_own_to_rotate()
    {
        WarningLog warnings = [];

        Chile.Forecast([2018], [2030], new() { Pattern = ForecastPattern.RotatedLeeCarter }, warnings);

        Assert.Equal([WarningCode.PatternFallback], warnings.Codes());
    }

    [Theory]
    [MemberData(nameof(Patterns))]
    public void Old_ages_extended_together_keep_men_above_women(ForecastPattern pattern)
    {
        var observed = new ObservedSeries(Chile.Ages, Chile.Years, Chile.BothSexes(Chile.Years));
        var (ages, years, series) = observed.Closed(
            ClosureLaw.Kannisto,
            openAge: 130,
            Given.Builder,
            new(),
            [
                [],
                [],
            ]
        );
        var forecast = new AutomaticForecast(ages, years, series, new() { Pattern = pattern }, Given.Builder, []);

        var tables = forecast.Forecast([2100], []).Select(population => population.Periods[0].Table).ToArray();

        var from105 = tables[0].Ages.IndexOf(105);
        Assert.Equal(130, tables[0].Ages.OpenAge);
        Assert.All(tables[0].Mx.Zip(tables[1].Mx).Skip(from105), rates => Assert.True(rates.First >= rates.Second));
    }
}
