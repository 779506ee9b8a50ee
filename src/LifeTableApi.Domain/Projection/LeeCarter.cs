using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;
using MathNet.Numerics.Statistics;

namespace LifeTableApi.Domain.Projection;

/// <summary>
/// The rates from which a Lee-Carter forecast starts: the last year's as observed, or as the model fits them.
/// </summary>
public enum JumpOff
{
    Observed,
    Fitted,
}

public sealed record ForecastTable(
    double Date,
    double K,
    LifeTable Table,
    ExpectancyInterval Interval,
    WarningLog Warnings
);

/// <summary>Life tables forecast by Lee-Carter, for one population or for several that move together.</summary>
public sealed class LeeCarter
{
    // Two years give the drift, and leave nothing to measure the shocks by.
    private const int FewestYears = 3;

    // A fit that explains less than this is mostly noise.
    private const double LeastExplained = 0.5;

    // A smaller yearly rise in a log rate may come from arithmetic alone, and gets no warning.
    private const double NegligibleRise = 1e-12;

    // A table that is further than this from its given e0 could not reach it.
    private const double NegligibleYears = 1e-3;

    private readonly AgeGrid ages;
    private readonly IReadOnlyList<double> years;
    private readonly IReadOnlyList<RateSeries> series;

    public LeeCarter(AgeGrid ages, IReadOnlyList<double> years, IReadOnlyList<RateSeries> series, WarningLog warnings)
    {
        if (years.Count < FewestYears)
            throw new ArgumentException("The walk's variance needs three years or more.", nameof(years));

        this.ages = ages;
        this.years = years;
        this.series = series;
        foreach (var population in series)
            CheckZeros(population, warnings);

        Model = new LeeCarterModel(years, Fit());
        if (Model.VarianceExplained < LeastExplained)
            warnings.Add(WarningCode.WeakTrend, null, new ProjectionMessages.WeakTrend(100 * Model.VarianceExplained));

        WarnOfRisingRates(warnings);
    }

    public LeeCarterModel Model { get; }

    /// <summary>The table of the last year, from which the forecast starts.</summary>
    /// <param name="population">An index into the series.</param>
    public LifeTable JumpOffTable(int population, JumpOff jumpOff, TableBuilder builder, TableOptions options) =>
        PathOf(population, jumpOff, builder, options).At(Model.Kt[^1], warnings: []);

    /// <param name="population">An index into the series.</param>
    public IReadOnlyList<ForecastTable> Forecast(
        int population,
        IReadOnlyList<double> dates,
        double confidence,
        JumpOff jumpOff,
        TableBuilder builder,
        TableOptions options
    )
    {
        var path = PathOf(population, jumpOff, builder, options);
        return Forecast(population, dates, confidence, _ => path);
    }

    internal ForecastTable[] Forecast(
        int population,
        IReadOnlyList<double> dates,
        double confidence,
        Func<double, LeeCarterPath> pathOn
    )
    {
        var misfit = Misfit(population, pathOn(years[^1]));
        var givenE0 = series[population].E0;
        return [.. dates.Select((date, i) => ForecastFor(pathOn(date), date, givenE0?[i], confidence, misfit))];
    }

    internal LeeCarterPath PathOf(int population, JumpOff jumpOff, TableBuilder builder, TableOptions options)
    {
        var shifter = new RateShifter(series[population].Sex, ages, builder, options);
        var fitted = Model.Terms.LogRates(population, years.Count - 1);
        var logs =
            jumpOff == JumpOff.Fitted ? fitted : ObservedLogs([.. series[population].Rates[^1]], fitted, shifter);
        return new LeeCarterPath(Model.Bx, shifter, logs, Model.Kt[^1]);
    }

    /// <summary>
    /// A zero takes its fitted rate. All the rates then fall together, so that life expectancy stays as observed.
    /// </summary>
    private static double[] ObservedLogs(double[] observed, double[] fittedLogs, RateShifter shifter)
    {
        if (!observed.Contains(0))
            return Array.ConvertAll(observed, Math.Log);

        var filled = Vectors.Of(observed.Length, x => observed[x] > 0 ? observed[x] : Math.Exp(fittedLogs[x]));
        var alike = Vectors.Of(observed.Length, _ => 1);
        return Array.ConvertAll(shifter.Reach(shifter.E0(observed), filled, alike), Math.Log);
    }

    /// <summary>Least squares would give a noisy age as much say as any other, and can't take a zero.</summary>
    private LeeCarterTerms Fit()
    {
        var suitsSvd = series.All(population =>
            population.Exposure is null && !population.Rates.Any(row => row.Contains(0))
        );
        if (suitsSvd && SvdFit.Of(series) is { Explained: >= LeastExplained } bySvd)
            return bySvd;

        return PoissonFit.Of(ages, series);
    }

    /// <summary>A given life expectancy replaces the walk's k, and the walk's interval is centred on it.</summary>
    private ForecastTable ForecastFor(
        LeeCarterPath path,
        double date,
        double? givenE0,
        double confidence,
        double[] misfit
    )
    {
        WarningLog warnings = [];
        var (k, margin) = Model.Forecast(date, confidence);
        if (givenE0 is { } e0)
        {
            var solved = path.KFor(e0);
            path = solved is null ? HeldPath(path, e0, date, k, warnings) : path;
            k = solved ?? k;
        }

        // The jump-off year and the forecast one each stray from the model, unless they are the same year.
        var strayYears = 2 * Math.Min(1, date - years[^1]);
        var otherMargins = Array.ConvertAll(misfit, error =>
            Model.Quantile(confidence) * error * Math.Sqrt(strayYears)
        );

        var table = path.At(k, warnings);
        return new ForecastTable(date, k, table, path.IntervalAround(table, k, margin, otherMargins), warnings);
    }

    /// <summary>
    /// Ages whose rates rise as the others fall put a ceiling on life expectancy. Past it, they fall too.
    /// </summary>
    private static LeeCarterPath HeldPath(LeeCarterPath path, double e0, double date, double k, WarningLog warnings)
    {
        var held = path.Through(e0, k);
        var reached = held.At(k, warnings: []).Ex[0];
        if (Math.Abs(reached - e0) > NegligibleYears)
        {
            throw new NoAnswerException(
                NoAnswerCode.TargetOutOfRange,
                new ProjectionMessages.E0BeyondPattern(e0, date, reached)
            );
        }

        warnings.Add(WarningCode.PatternFallback, null, new ProjectionMessages.PatternEvenedOut(e0));
        return held;
    }

    /// <summary>At each age, the root mean square of observed minus fitted life expectancy over the years.</summary>
    private double[] Misfit(int population, LeeCarterPath path)
    {
        double[] MissesIn(IReadOnlyList<double> rates, int year)
        {
            var fittedRates = Array.ConvertAll(Model.Terms.LogRates(population, year), Math.Exp);

            // An open group with no deaths has no life expectancy of its own.
            var observed = path.Bounded(rates[^1] > 0 ? rates : [.. rates.SkipLast(1), fittedRates[^1]]);
            var fitted = path.Bounded(fittedRates);
            return Vectors.Of(ages.Count, x => observed.Ex[x] - fitted.Ex[x]);
        }

        var misses = series[population].Rates.Select(MissesIn).ToArray();
        return Vectors.Of(ages.Count, x => misses.Select(row => row[x]).RootMeanSquare());
    }

    private void CheckZeros(RateSeries population, WarningLog warnings)
    {
        foreach (var row in population.Rates)
            ages.Require(row, "rates", m => m >= 0 && double.IsFinite(m));

        if (ages.AgesWhere(x => population.Rates.All(row => row[x] == 0)) is [var withNoTrend, ..])
        {
            throw new NoAnswerException(
                NoAnswerCode.NoDeaths,
                new ProjectionMessages.RateAlwaysZero(population.Sex, withNoTrend)
            );
        }

        var zeroAges = ages.AgesWhere(x => population.Rates.Any(row => row[x] == 0));
        if (zeroAges.Length > 0)
        {
            warnings.Add(
                WarningCode.ZeroRateReplaced,
                zeroAges[0],
                new ProjectionMessages.ZeroRatesFitted(population.Sex, zeroAges)
            );
        }
    }

    /// <summary>Each year, ln m(x) changes by b(x) times the drift.</summary>
    private void WarnOfRisingRates(WarningLog warnings)
    {
        var risingAges = ages.AgesWhere(x => Model.Bx[x] * Model.Drift > NegligibleRise);
        if (risingAges.Length > 0)
            warnings.Add(WarningCode.RatesRising, risingAges[0], new ProjectionMessages.RatesRising(risingAges));
    }
}
