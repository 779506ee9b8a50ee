using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace LifeTableApi.Domain.Projection;

/// <summary>One population's departure from the common trend: b(x)·k(t), with k(t) = C0 + C1·k(t − 1).</summary>
/// <param name="LastK">In the last observed year.</param>
public sealed record OwnFactor(IReadOnlyList<double> Bx, double LastK, double C0, double C1)
{
    /// <summary>Otherwise k would run away, and is held instead.</summary>
    public bool Settles => Math.Abs(C1) < 1;

    /// <summary>The change in each log rate after so many steps, on a straight line between whole ones.</summary>
    internal double[] ShiftAfter(double steps)
    {
        double KAfter(double whole) => Settles ? double.Lerp(C0 / (1 - C1), LastK, Math.Pow(C1, whole)) : LastK;

        var whole = Math.Floor(steps);
        var k = double.Lerp(KAfter(whole), KAfter(whole + 1), steps - whole);
        return [.. Bx.Select(b => b * (k - LastK))];
    }
}

/// <summary>
/// Li and Lee's (2005) augmented common factor: all the populations follow one Lee-Carter trend, and each one's own
/// departure from it settles, so that the ratios of their rates tend to constants.
/// </summary>
public sealed class CoherentForecast
{
    /// <summary>Three steps are the fewest that leave a departure's two coefficients anything to explain.</summary>
    public const int FewestYears = 4;

    // Departures smaller than this, in log rates, are rounding.
    private const double NegligibleDeparture = 1e-9;

    private readonly LeeCarter common;
    private readonly double lastYear;
    private readonly double step;

    /// <param name="years">Rising. Departures are fitted over the pairs of them that are the usual step apart.</param>
    public CoherentForecast(
        AgeGrid ages,
        IReadOnlyList<double> years,
        IReadOnlyList<RateSeries> series,
        WarningLog warnings
    )
    {
        if (years.Count < FewestYears)
            throw new ArgumentException("A departure from the common trend needs four years or more.", nameof(years));

        series = WithDeathsAtEveryAge(ages, series, warnings);
        common = new LeeCarter(ages, years, series, warnings);
        lastYear = years[^1];

        var gaps = Vectors.Of(years.Count - 1, t => years[t + 1] - years[t]);
        step = gaps.Min();
        int[] stepsFrom = [.. Enumerable.Range(0, gaps.Length).Where(t => gaps[t].AlmostEqual(step, 1e-6))];
        OwnFactors = [.. series.Select((population, i) => OwnFactorOf(Departures(population, i), stepsFrom))];
    }

    public LeeCarterModel Common => common.Model;

    /// <summary>In the order of the series.</summary>
    public IReadOnlyList<OwnFactor> OwnFactors { get; }

    public LifeTable JumpOffTable(int population, TableBuilder builder, TableOptions options) =>
        common.JumpOffTable(population, JumpOff.Observed, builder, options);

    /// <summary>
    /// The interval holds the common trend's error, and how far this population has strayed from that trend.
    /// </summary>
    public IReadOnlyList<ForecastTable> Forecast(
        int population,
        IReadOnlyList<double> dates,
        double confidence,
        TableBuilder builder,
        TableOptions options,
        WarningLog warnings
    )
    {
        var own = OwnFactors[population];
        if (!own.Settles)
            warnings.Add(WarningCode.DepartureHeld, null, new ProjectionMessages.DepartureHeld(own.C1));

        var path = common.PathOf(population, JumpOff.Observed, builder, options);
        return common.Forecast(population, dates, confidence, date =>
            path.ShiftedBy(own.ShiftAfter((date - lastYear) / step))
        );
    }

    /// <summary>
    /// A small region may see no death at an age in any year. It takes half the lowest rate that the others saw there.
    /// </summary>
    private static RateSeries[] WithDeathsAtEveryAge(
        AgeGrid ages,
        IReadOnlyList<RateSeries> series,
        WarningLog warnings
    )
    {
        static bool HasNone(RateSeries one, int group) => one.Rates.All(row => row[group] == 0);

        var allRows = series.SelectMany(one => one.Rates).ToArray();
        var lent = Vectors.Of(ages.Count, x =>
            allRows.Select(row => row[x]).Where(rate => rate > 0).DefaultIfEmpty().Min() / 2
        );
        var lentAges = ages.AgesWhere(x => series.Any(one => HasNone(one, x)));
        if (lentAges.Length > 0)
            warnings.Add(WarningCode.ZeroRateReplaced, lentAges[0], new ProjectionMessages.RateLentToRegion(lentAges));

        RateSeries Filled(RateSeries one)
        {
            var added = Vectors.Of(ages.Count, x => HasNone(one, x) ? lent[x] : 0);
            return one with { Rates = [.. one.Rates.Select(row => Vectors.Of(ages.Count, x => row[x] + added[x]))] };
        }

        return [.. series.Select(Filled)];
    }

    /// <summary>
    /// b·k is the first term of the departures' singular value decomposition. Its b is not scaled: its sum may be 0.
    /// </summary>
    private static OwnFactor OwnFactorOf(Matrix<double> departures, int[] stepsFrom)
    {
        var bx = departures.Svd().VT.Row(0);
        var kt = departures * bx;
        var before = Array.ConvertAll(stepsFrom, t => kt[t]);
        var after = Array.ConvertAll(stepsFrom, t => kt[t + 1]);

        var varies = before.Max() - before.Min() > NegligibleDeparture;
        var (c0, c1) = varies ? Fit.Line(before, after) : (kt[^1], 0);
        return new OwnFactor(bx.ToArray(), kt[^1], c0, c1);
    }

    /// <summary>ln m − a − B·K, with a row for each year. A rate of zero says nothing of it.</summary>
    private Matrix<double> Departures(RateSeries series, int population)
    {
        double[] InYear(IReadOnlyList<double> rates, int year)
        {
            var fitted = Common.Terms.LogRates(population, year);
            return Vectors.Of(rates.Count, x => rates[x] > 0 ? Math.Log(rates[x]) - fitted[x] : 0);
        }

        return Matrix<double>.Build.DenseOfRowArrays(series.Rates.Select(InYear));
    }
}
