using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Domain.Tables;
using MathNet.Numerics.Distributions;

namespace LifeTableApi.Domain.Tests.Projection;

public class LeeCarterTests
{
    private const double Confidence = 0.95;

    private static readonly LifeTable Start = new Siler().Table(Given.Abridged);

    private readonly WarningLog warnings = [];

    [Fact]
    public void An_exact_trend_at_uneven_dates_is_continued()
    {
        var forecast = ForecastOfExactTrend(date: 2000);

        Near.Relative(RatesAfter(2000 - 1950), forecast.Table.Mx, 1e-9);
    }

    [Fact]
    public void An_exact_trend_has_an_interval_of_no_width()
    {
        var interval = ForecastOfExactTrend(date: 2000).Interval;

        Assert.Equal(interval.Lower[0], interval.Upper[0], 1e-6);
    }

    [Fact]
    public void Intervals_cover_a_random_walk_as_often_as_they_say()
    {
        const int Trials = 400;
        var random = new Random(1992);

        var covered = Enumerable.Range(0, Trials).Count(_ => IntervalCoversWalk(random));

        Assert.InRange((double)covered / Trials, 0.92, 0.98);
    }

    [Fact]
    public void A_given_e0_is_followed()
    {
        var series = SeriesWithZeroAtAgeTen() with { E0 = [80] };

        var forecast = Forecast(series, years: [1950, 1955, 1960], date: 2000);

        Assert.Equal(80, forecast.Table.Ex[0], 1e-6);
    }

    [Fact]
    public void A_zero_rate_is_flagged_at_its_age()
    {
        Forecast(SeriesWithZeroAtAgeTen(), years: [1950, 1955, 1960], date: 2000);

        Assert.Contains(warnings, warning => warning is { Code: WarningCode.ZeroRateReplaced, Age: 10 });
    }

    [Fact]
    public void Sexes_fitted_together_keep_their_last_ratio_of_rates()
    {
        var men = new RateSeries(Sex.Male, [RatesAfter(0), RatesAfter(3), RatesAfter(5)]);
        var women = new RateSeries(Sex.Female, [RatesAfter(10), RatesAfter(22), RatesAfter(30)]);
        var model = new LeeCarter(Given.Abridged, years: [1950, 1960, 1970], [men, women], warnings);

        var male = Forecast(model, population: 0, date: 2050).Table;
        var female = Forecast(model, population: 1, date: 2050).Table;

        Near.Relative(Ratios(men.Rates[^1], women.Rates[^1]), Ratios(male.Mx, female.Mx), 1e-9);
    }

    /// <summary>Rates that fall by 3% with each year of progress at birth, and more slowly with age.</summary>
    private static double[] RatesAfter(double progress)
    {
        var rates = new double[Start.Ages.Count];
        for (var x = 0; x < rates.Length; x++)
        {
            var yearlyFall = 0.03 - Start.Ages[x] / 3500.0;
            rates[x] = Start.Mx[x] * Math.Exp(-progress * yearlyFall);
        }
        return rates;
    }

    private static RateSeries SeriesWithZeroAtAgeTen()
    {
        var middleYear = RatesAfter(5);
        middleYear[Start.Ages.IndexOf(10)] = 0;
        return new RateSeries(Sex.Male, [RatesAfter(0), middleYear, RatesAfter(10)]);
    }

    private static IEnumerable<double> Ratios(IEnumerable<double> maleRates, IEnumerable<double> femaleRates) =>
        maleRates.Zip(femaleRates, (male, female) => male / female);

    private static ForecastTable Forecast(LeeCarter model, int population, double date) =>
        model.Forecast(population, [date], Confidence, JumpOff.Observed, Given.Builder, TableOptions.Default)[0];

    private ForecastTable Forecast(RateSeries series, double[] years, double date)
    {
        var model = new LeeCarter(Given.Abridged, years, [series], warnings);
        return Forecast(model, population: 0, date);
    }

    private ForecastTable ForecastOfExactTrend(double date)
    {
        double[] years = [1950, 1955, 1957, 1970];
        var series = new RateSeries(Sex.Male, [.. years.Select(year => RatesAfter(year - 1950))]);
        return Forecast(series, years, date);
    }

    /// <summary>Walks from 1971 to 2000, and forecasts the last year from the first twenty.</summary>
    private bool IntervalCoversWalk(Random random)
    {
        const int WalkedYears = 30;
        const int ObservedYears = 20;

        var rates = new double[WalkedYears][];
        var years = new double[WalkedYears];
        var progress = 0.0;
        for (var t = 0; t < WalkedYears; t++)
        {
            progress += Normal.Sample(random, mean: 1, stddev: 1.5);
            rates[t] = RatesAfter(progress);
            years[t] = 1971 + t;
        }

        var observed = new RateSeries(Sex.Male, rates[..ObservedYears]);
        var interval = Forecast(observed, years[..ObservedYears], date: years[^1]).Interval;

        var outcome = Given.Builder.FromRates(Sex.Male, Given.Abridged, rates[^1], TableOptions.Default, warnings: []);
        return outcome.Ex[0] >= interval.Lower[0] && outcome.Ex[0] <= interval.Upper[0];
    }
}
