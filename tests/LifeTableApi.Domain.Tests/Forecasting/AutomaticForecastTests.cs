using CsCheck;
using LifeTableApi.Domain.Forecasting;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Testing;

namespace LifeTableApi.Domain.Tests.Forecasting;

public class AutomaticForecastTests
{
    private readonly WarningLog warnings = [];

    [Fact]
    public void Chiles_last_25_years_fall_within_what_was_forecast_before_them()
    {
        var populations = Chile.Forecast(Chile.Years[..9], [2018], new() { LearnedTo = 1995 });

        foreach (var period in populations.Select(population => population.Periods[0]))
        {
            var truth = Chile.E0(period.Table.Sex, 2018);
            Assert.Equal(truth, period.Table.Ex[0], 2.5);
            Assert.InRange(truth, period.Interval.Lower[0], period.Interval.Upper[0]);
        }
    }

    [Fact]
    public void A_forecast_starts_from_the_observed_rates()
    {
        var men = Chile.Forecast(Chile.Years, [2018])[0];

        Near.Relative(Chile.Rates(Sex.Male, 2018), men.Periods[0].Table.Mx, 1e-9);
    }

    [Fact]
    public void No_answer_depends_on_which_other_dates_were_asked_for()
    {
        var alone = Chile.Forecast(Chile.Years, [2051.3])[1];

        var amongOthers = Chile.Forecast(Chile.Years, [2090, 2020.5, 2051.3])[1];

        Assert.Equal(alone.Periods[0].Table.Mx.AsEnumerable(), amongOthers.Periods[2].Table.Mx);
    }

    [Fact]
    public void A_population_that_has_gained_faster_goes_on_faster()
    {
        double[] years = [2008, 2013, 2018];
        var slow = Chile.Series(Sex.Male, [2013, 2013, 2013]);
        var fast = Chile.Series(Sex.Male, [1993, 2003, 2013]);

        Assert.True(
            Forecast(Chile.Ages, years, fast, 2030).Table.Ex[0]
                > Forecast(Chile.Ages, years, slow, 2030).Table.Ex[0] + 1
        );
    }

    [Fact]
    public void Annual_rates_are_carried_forward_from_their_five_year_mean()
    {
        double[] years = [2014, 2015, 2016, 2017, 2018];
        double[] factors = [1.1, 0.9, 1, 0.8, 1.2];
        var mean = Chile.Rates(Sex.Male, 2018);
        var noisy = new RateSeries(Sex.Male, [.. factors.Select(factor => Array.ConvertAll(mean, m => factor * m))]);

        var fromNoisyYears = Forecast(Chile.Ages, years, noisy, 2040);

        Assert.Equal(
            Forecast(Chile.Ages, [2016], new(Sex.Male, [mean]), 2040).Table.Ex[0],
            fromNoisyYears.Table.Ex[0],
            1e-6
        );
    }

    [Fact]
    public void Intervals_widen_with_their_confidence_and_more_below_than_above()
    {
        double[] levels = [0.5, 0.8, 0.9, 0.95, 0.9999];

        var periods = Array.ConvertAll(levels, level =>
            Chile.Forecast(Chile.Years, [2040], new() { Confidence = level })[0].Periods[0]
        );

        var e0 = periods[0].Table.Ex[0];
        double[] nested =
        [
            .. periods.Reverse().Select(period => period.Interval.Lower[0]),
            e0,
            .. periods.Select(period => period.Interval.Upper[0]),
        ];
        Assert.Equal(nested.Distinct().Order(), nested);
        Assert.True(e0 - nested[0] > nested[^1] - e0);
    }

    [Theory]
    [InlineData(2043, false)]
    [InlineData(2044, true)]
    public void A_horizon_past_25_years_is_said_not_to_be_validated(double date, bool flagged)
    {
        Chile.Forecast(Chile.Years, [date], warnings: warnings);

        Assert.Equal(flagged, warnings.Codes().Contains(WarningCode.BeyondValidation));
    }

    [Fact]
    public void Zeros_are_filled_without_adding_deaths()
    {
        double[] rates = [0, 0, 0, 0, .. Chile.Rates(Sex.Male, 2018)[4..]];
        var observed = Given.Builder.FromRates(Sex.Male, Chile.Ages, rates, new(), []);

        var table = Forecast(Chile.Ages, [2018], new(Sex.Male, [rates]), 2018).Table;

        Assert.Equal(observed.Ex[0], table.Ex[0], 1e-6);
        Assert.All(table.Mx, rate => Assert.True(rate > 0));
    }

    [Fact]
    public void Old_ages_alone_are_forecast_much_as_in_the_whole_table()
    {
        var from55 = Chile.Ages.IndexOf(55);
        var rates = Chile.Rates(Sex.Male, 2018);
        var whole = Forecast(Chile.Ages, [2018], new(Sex.Male, [rates]), 2043).Table;

        var old = Forecast(AgeGrid.Abridged(100, firstAge: 55), [2018], new(Sex.Male, [rates[from55..]]), 2043).Table;

        Assert.Equal(whole.ExpectancyAt(55), old.Ex[0], 0.75);
        Assert.Contains(WarningCode.YoungerAgesAssumed, warnings.Codes());
    }

    [Fact]
    public void Any_series_on_any_grid_gets_a_table_inside_its_interval()
    {
        var requests = Gen.Select(
            Given.Mortality.Array[1, 4],
            Given.Grids,
            Gen.Enum<Sex>(),
            Gen.Enum<ForecastPattern>(),
            Gen.Double[0, 300]
        );
        foreach (var (laws, ages, sex, pattern, horizon) in requests.Cases(60))
        {
            double[] years = [.. laws.Select((_, i) => 2000.0 + 4 * i)];
            var series = new RateSeries(sex, [.. laws.Select(law => law.Table(ages).Mx.ToArray())]);

            var (_, table, lower, upper, _) = Forecast(
                ages,
                years,
                series,
                years[^1] + horizon,
                new() { Pattern = pattern }
            );

            Near.ObeysIdentities(table);
            Assert.Equal(ages.Ages.AsEnumerable(), table.Ages.Ages);
            Assert.All(table.Ex.Index(), ex => Assert.InRange(ex.Item, lower.Ex[ex.Index], upper.Ex[ex.Index]));
        }
    }

    private AutomaticPeriod Forecast(
        AgeGrid ages,
        double[] years,
        RateSeries series,
        double date,
        AutomaticOptions? options = null
    ) =>
        new AutomaticForecast(ages, years, [series], options ?? new(), Given.Builder, warnings)
            .Forecast([date], warnings)[0]
            .Periods[0];
}
