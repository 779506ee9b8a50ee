using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests;

public class ProjectionTests
{
    private static readonly double[] Dates = [1973, 1978, 1983, 1988, 1993, 1998];

    private readonly WarningLog warnings = [];

    [Theory]
    [InlineData(Sex.Male)]
    [InlineData(Sex.Female)]
    public void A_limit_date_gives_Pujols_tables_5_to_7(Sex sex)
    {
        var periods = Project(sex, ProjectionMethod.Logit, new LimitDatePace(2050));
        Near.Equal(Path(sex, "weight_limit2050"), periods.Select(period => period.Weight), 1e-12);
        Near.Equal(Path(sex, "e0_limit2050"), periods.Select(period => period.Table.Ex[0]), 0.011);
        Near.Equal(Given.Pujol("chile-1998-logit", sex, "lx"), periods[^1].Table.Lx, 6);
        Near.Equal(Given.Pujol("chile-1998-logit", sex, "ex"), periods[^1].Table.Ex, 0.015);
    }

    [Theory]
    [InlineData(Sex.Male, 66.55, 0.6782)]
    [InlineData(Sex.Female, 73.00, 0.6765)]
    public void A_target_gives_the_weights_of_table_8(Sex sex, double e0, double weight) =>
        Assert.Equal(weight, Project(sex, ProjectionMethod.Logit, new TargetPace(1998, e0))[^1].Weight, 4e-4);

    [Theory]
    [InlineData(Sex.Male, 50, 76)]
    [InlineData(Sex.Female, 55, 82.5)]
    public void The_logistic_gives_table_9(Sex sex, double floor, double ceiling)
    {
        var periods = Project(
            sex,
            ProjectionMethod.Logit,
            new LogisticPace(floor, ceiling, new(1998, Path(sex, "e0_logistic")[^1]))
        );
        Near.Equal(Path(sex, "e0_logistic"), periods.Select(period => period.Table.Ex[0]), 0.011);
        Near.Equal(Path(sex, "weight_logit"), periods.Select(period => period.Weight), 6e-4);
    }

    [Theory]
    [InlineData(Sex.Male)]
    [InlineData(Sex.Female)]
    public void Interpolating_qx_gives_tables_10_to_12(Sex sex)
    {
        var periods = Project(sex, ProjectionMethod.Qx, new ExpectanciesPace(Path(sex, "e0_logistic")));
        Near.Equal(Path(sex, "e0_logistic"), periods.Select(period => period.Table.Ex[0]), 1e-6);
        Near.Equal(Path(sex, "weight_qx"), periods.Select(period => period.Weight), 4e-4);
        Near.Equal(Given.Pujol("chile-1998-qx", sex, "lx"), periods[^1].Table.Lx, 12);
    }

    [Fact]
    public void An_e0_past_the_limit_is_refused_with_the_way_out() =>
        Assert.Contains(
            "raise the limit",
            Assert
                .Throws<NoAnswerException>(() => Project(Sex.Male, ProjectionMethod.Logit, new TargetPace(1998, 80)))
                .Message
        );

    [Theory]
    [InlineData(0, 105, 1)]
    [InlineData(0, 70, 10)]
    [InlineData(30, 100, 5)]
    public void The_limit_is_brought_onto_any_grid(int firstAge, int openAge, int width)
    {
        var (ages, limit) = (
            new AgeGrid(Enumerable.Range(firstAge, openAge - firstAge + 1).Where(age => age % width == 0)),
            PublishedFigures.Celade1982(Sex.Male)
        );
        var path = new LimitPath(new Siler().Table(ages), limit, ProjectionMethod.Logit, warnings);
        Near.ObeysIdentities(path.At(0.4));
        Assert.Equal(limit.ExpectancyAt(firstAge), path.At(0).Ex[0], 1e-6);
    }

    [Fact]
    public void Lee_Carter_continues_an_exact_trend_at_uneven_dates()
    {
        var forecast = Forecast(
            new RateSeries(Sex.Male, [.. new[] { 0.0, 5, 7, 20 }.Select(t => Rates(t))]),
            [1950, 1955, 1957, 1970],
            2000
        );
        Near.Relative(Rates(50), forecast.Table.Mx, 1e-9);
        Assert.Equal(forecast.Interval.Lower[0], forecast.Interval.Upper[0], 1e-6);
    }

    [Fact]
    public void Lee_Carter_intervals_cover_a_random_walk_as_often_as_they_say()
    {
        var (random, covered) = (new Random(1992), 0);
        for (var trial = 0; trial < 400; trial++)
        {
            var shocks = Enumerable
                .Range(0, 30)
                .Select(_ => MathNet.Numerics.Distributions.Normal.Sample(random, 1, 1.5))
                .ToArray();
            var forecast = Forecast(
                new RateSeries(Sex.Male, [.. Enumerable.Range(1, 20).Select(t => Rates(shocks[..t].Sum()))]),
                [.. Enumerable.Range(1971, 20).Select(year => (double)year)],
                2000
            );
            var e0 = Given
                .Builder.FromRates(Sex.Male, Given.Abridged, Rates(shocks.Sum()), TableOptions.Default, [])
                .Ex[0];
            if (e0 >= forecast.Interval.Lower[0] && e0 <= forecast.Interval.Upper[0])
                covered++;
        }
        Assert.InRange(covered / 400.0, 0.92, 0.98);
    }

    [Fact]
    public void Lee_Carter_follows_a_given_e0_and_names_a_zero_rate()
    {
        double[][] rates = [Rates(0), Rates(5), Rates(10)];
        rates[1][3] = 0;
        Assert.Equal(80, Forecast(new(Sex.Male, rates, [80]), [1950, 1955, 1960], 2000).Table.Ex[0], 1e-6);
        Assert.Contains(warnings, warning => warning is { Code: WarningCode.ZeroRateReplaced, Age: 10 });
    }

    [Fact]
    public void Coherent_sexes_keep_their_last_ratio_of_rates()
    {
        RateSeries[] sexes =
        [
            new(Sex.Male, [Rates(0), Rates(3), Rates(5)]),
            new(Sex.Female, [Rates(10), Rates(22), Rates(30)]),
        ];
        var model = new LeeCarter(Given.Abridged, [1950, 1960, 1970], sexes, warnings);
        var tables = Enumerable
            .Range(0, 2)
            .Select(i =>
                model.Forecast(i, [2050], 0.95, JumpOff.Observed, Given.Builder, TableOptions.Default)[0].Table
            )
            .ToArray();
        Near.Relative(
            Rates(5).Zip(Rates(30), (male, female) => male / female),
            tables[0].Mx.Zip(tables[1].Mx, (male, female) => male / female),
            1e-9
        );
    }

    private static readonly LifeTable Base = new Siler().Table(Given.Abridged);

    private static double[] Rates(double time) =>
        [.. Base.Mx.Select((m, i) => m * Math.Exp(-time * (0.03 - Base.Ages[i] / 3500.0)))];

    private static double[] Path(Sex sex, string column) => Given.Column("pujol-paths", column, sex);

    private ForecastTable Forecast(RateSeries series, double[] years, double date) =>
        new LeeCarter(Given.Abridged, years, [series], warnings).Forecast(
            0,
            [date],
            0.95,
            JumpOff.Observed,
            Given.Builder,
            TableOptions.Default
        )[0];

    private IReadOnlyList<ProjectedTable> Project(Sex sex, ProjectionMethod method, Pace pace) =>
        LimitProjection
            .Of(
                new(Given.Chile1970(sex), PublishedFigures.Celade1982(sex), method, warnings),
                1970,
                Dates,
                pace,
                warnings
            )
            .Periods;
}
