using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Domain.Tables;
using MathNet.Numerics.Distributions;

namespace LifeTableApi.Domain.Tests.Projection;

public class LeeCarterOnRealSeriesTests
{
    private const double YearlyFall = 0.015;

    private static readonly LifeTable Start = new Siler(Infant: 0.01, Background: 0.0004).Table(Given.Abridged);
    private static readonly double[] Years = [.. Enumerable.Range(2000, 20).Select(year => (double)year)];

    private readonly WarningLog warnings = [];

    [Fact]
    public void Poisson_likelihood_recovers_the_model_behind_exact_counts()
    {
        double[] yearlyFalls = [.. Start.Mx.Select((_, x) => 0.04 - 0.002 * x)];
        var series = new RateSeries(Sex.Male, [.. Years.Select(year => Rates(year, x => yearlyFalls[x]))])
        {
            Exposure = [.. Years.Select(_ => People(1e6))],
        };

        var model = new LeeCarter(Given.Abridged, Years, [series], warnings).Model;

        Assert.Equal(LeeCarterFit.Poisson, model.Fit);
        Near.Equal(yearlyFalls, model.Bx.Select(b => -b * model.Drift), 1e-6);
    }

    [Fact]
    public void A_town_is_told_that_its_trend_is_mostly_noise()
    {
        Forecast(Town(new Random(1)), date: 2039);

        Assert.Contains(WarningCode.WeakTrend, warnings.Codes());
    }

    [Fact]
    public void A_towns_interval_is_usable_and_holds_the_truth()
    {
        const int Towns = 30;
        var random = new Random(28_000);
        var truth = Given.FromRates(Rates(2039, _ => YearlyFall), []).Ex[0];

        var intervals = Enumerable.Range(0, Towns).Select(_ => Forecast(Town(random), date: 2039).Interval).ToArray();

        // Chance in a few deaths must not pass for a walk that could take away most of life.
        Assert.All(intervals, interval => Assert.True(interval.Lower[0] > truth / 2));
        Assert.InRange(intervals.Average(interval => interval.Upper[0] - interval.Lower[0]), 2, 20);
        Assert.InRange(
            intervals.Count(interval => interval.Lower[0] < truth && truth < interval.Upper[0]),
            Towns - 3,
            Towns
        );
    }

    [Fact]
    public void Zeros_add_no_deaths_at_the_jump_off()
    {
        var town = Town(new Random(2));
        double[] lastYear = [town.Rates[^1][0], 0, 0, 0, 0, .. town.Rates[^1].Skip(5)];

        var jumpOff = Forecast(town with { Rates = [.. town.Rates.SkipLast(1), lastYear] }, date: 2019).Table;

        Assert.Equal(Given.FromRates(lastYear, []).Ex[0], jumpOff.Ex[0], 1e-6);
    }

    [Fact]
    public void Where_b_has_both_signs_the_forecast_lies_strictly_inside_its_interval()
    {
        // By then the rising ages offset the falling ones, and e0 hardly moves with k.
        var forecast = Forecast(ChildrenFallAdultsRise(), date: 2060);

        Assert.True(forecast.Interval.Lower[0] < forecast.Table.Ex[0] - 0.01);
        Assert.True(forecast.Interval.Upper[0] > forecast.Table.Ex[0] + 0.01);
    }

    [Fact]
    public void An_e0_beyond_the_peak_is_reached_with_every_age_falling()
    {
        var forecast = Forecast(ChildrenFallAdultsRise() with { E0 = [80] }, date: 2060);

        Assert.Equal(80, forecast.Table.Ex[0], 1e-6);
        Assert.Contains(WarningCode.PatternFallback, forecast.Warnings.Codes());
    }

    private static double[] Rates(double year, Func<int, double> yearlyFall) =>
        [.. Start.Mx.Select((m, x) => m * Math.Exp(-yearlyFall(x) * (year - 2000)))];

    private static double[] People(double total) => [.. Start.PersonYears.Select(years => total * years / Start.Tx[0])];

    private static RateSeries Town(Random random)
    {
        var people = People(28_000);
        double[] Observed(double year) =>
            [.. Rates(year, _ => YearlyFall).Select((m, x) => Poisson.Sample(random, m * people[x]) / people[x])];

        return new RateSeries(Sex.Male, [.. Years.Select(Observed)]);
    }

    private static RateSeries ChildrenFallAdultsRise()
    {
        var random = new Random(1992);
        double YearlyFallAt(int x) => Given.Abridged[x] is >= 25 and < 55 ? -0.03 : 0.02;
        double[] Observed(double year) =>
            [.. Rates(year, YearlyFallAt).Select(m => m * LogNormal.Sample(random, 0, 0.02))];

        return new RateSeries(Sex.Male, [.. Years.Select(Observed)]);
    }

    private ForecastTable Forecast(RateSeries series, double date) =>
        new LeeCarter(Given.Abridged, Years, [series], warnings).Forecast(
            0,
            [date],
            0.95,
            JumpOff.Observed,
            Given.Builder,
            new()
        )[0];
}
