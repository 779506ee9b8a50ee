using LifeTableApi.Domain.Forecasting;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests.Forecasting;

public class CohortTableTests
{
    private static readonly RateSeries Men = Chile.Series(Sex.Male, Chile.Years);

    private readonly WarningLog warnings = [];

    [Fact]
    public void Chiles_men_of_1960_have_the_rates_worked_out_separately()
    {
        var path = Given.Json("mortcast-chile")["decline"]!;
        var dates = Given.Numbers(path["dates"]);
        RateSeries[] series =
        [
            .. Chile
                .BothSexes(Chile.Years)
                .Select(one => one with { E0 = Given.Numbers(path["e0"]![Words.Of(one.Sex)]) }),
        ];
        var future = new AutomaticForecast(Chile.Ages, Chile.Years, series, new(), Given.Builder, []).Forecast(
            dates,
            []
        )[0];
        var surface = new RateSeries(
            Sex.Male,
            [.. Men.Rates, .. future.Periods.Select(period => period.Table.Mx.ToArray())]
        );

        var cohort = Cohort([.. Chile.Years, .. dates], surface, born: 1960.5);

        var expected = Given.Json("chile-worked")["cohort"]!;
        Near.Relative(Given.Numbers(expected["mx"]), cohort.Table.Mx, 0.01);
        Assert.Equal((double)expected["e0"]!, cohort.Table.Ex[0], 0.03);
        Assert.Null(cohort.ForecastFromAge);
    }

    [Fact]
    public void Under_unchanging_rates_the_cohort_has_the_period_table()
    {
        var unchanging = Chile.Series(Sex.Male, [2018, 2018]);

        var cohort = Cohort([1900, 2100], unchanging, born: 1950.5);

        Assert.Equal(Chile.E0(Sex.Male, 2018), cohort.Table.Ex[0], 1e-9);
    }

    [Fact]
    public void Ages_not_yet_reached_are_forecast_and_bring_an_interval()
    {
        var cohort = Cohort(Chile.Years, Men, born: 1960.5);

        Assert.Equal(55, cohort.ForecastFromAge);
        var at65 = cohort.Table.Ages.IndexOf(65);
        Assert.True(
            cohort.Interval.Lower[at65] < cohort.Table.Ex[at65] && cohort.Table.Ex[at65] < cohort.Interval.Upper[at65]
        );
    }

    [Fact]
    public void A_cohort_born_before_the_series_starts_at_the_age_it_had_then()
    {
        var cohort = Cohort(Chile.Years, Men, born: 1930.5);

        Assert.Equal(20, cohort.Table.Ages.FirstAge);
        Assert.Contains(WarningCode.CohortStartsLate, warnings.Codes());
    }

    [Fact]
    public void A_cohort_that_was_gone_before_the_series_has_no_table()
    {
        var refusal = Assert.Throws<NoAnswerException>(() => Cohort(Chile.Years, Men, born: 1800.5));

        Assert.Equal(NoAnswerCode.AgesNotCovered, refusal.Code);
    }

    private CohortTable Cohort(double[] years, RateSeries series, double born) =>
        CohortTable.Of(Chile.Ages, years, series, born, new(), Given.Builder, warnings);
}
