using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Projection;

/// <summary>
/// The rates from which a Lee-Carter forecast starts: the last year's as observed, or as the model fits them.
/// </summary>
public enum JumpOff
{
    Observed,
    Fitted,
}

/// <param name="Rates">A row of death rates for each year.</param>
/// <param name="E0">Life expectancies to follow, one for each forecast date.</param>
public sealed record RateSeries(Sex Sex, IReadOnlyList<IReadOnlyList<double>> Rates, IReadOnlyList<double>? E0 = null);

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
    // A smaller yearly rise in a log rate may come from arithmetic alone, and gets no warning.
    private const double NegligibleRise = 1e-12;

    private readonly AgeGrid ages;
    private readonly IReadOnlyList<RateSeries> series;

    // By population, year and age group.
    private readonly double[][][] logRates;

    public LeeCarter(AgeGrid ages, IReadOnlyList<double> years, IReadOnlyList<RateSeries> series, WarningLog warnings)
    {
        this.ages = ages;
        this.series = series;
        logRates = [.. series.Select(population => LogRates.Of(population, ages, years, warnings))];
        Model = new LeeCarterModel(years, logRates);

        foreach (var population in series)
            WarnOfRatesAboveOne(population, years, warnings);
        WarnOfRisingRates(warnings);
    }

    public LeeCarterModel Model { get; }

    /// <summary>The table of the last year, from which the forecast starts.</summary>
    /// <param name="population">An index into the series.</param>
    public LifeTable JumpOffTable(int population, JumpOff jumpOff, TableBuilder builder, TableOptions options)
    {
        var rates = Array.ConvertAll(JumpOffLogs(population, jumpOff), Math.Exp);
        return builder.FromRates(series[population].Sex, ages, rates, options, warnings: []);
    }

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
        var jumpOffLogs = JumpOffLogs(population, jumpOff);
        var path = new LeeCarterPath(Model, series[population].Sex, ages, jumpOffLogs, builder, options);
        var givenE0 = series[population].E0;

        return [.. dates.Select((date, i) => ForecastFor(path, date, givenE0?[i], confidence))];
    }

    /// <summary>A given life expectancy replaces the walk's k, and the walk's interval is centred on it.</summary>
    private ForecastTable ForecastFor(LeeCarterPath path, double date, double? givenE0, double confidence)
    {
        var walk = Model.Forecast(date, confidence);
        var k = givenE0 is { } e0 ? path.KFor(e0, date) : walk.K;

        WarningLog warnings = [];
        var table = path.At(k, warnings);
        var interval = path.IntervalAround(table, k, walk.Margin);
        return new ForecastTable(date, k, table, interval, warnings);
    }

    /// <summary>ln m(x) in the last year: as observed, or as a(x) + b(x)·k.</summary>
    private double[] JumpOffLogs(int population, JumpOff jumpOff)
    {
        if (jumpOff == JumpOff.Observed)
            return logRates[population][^1];

        return Vectors.Of(ages.Count, x => Model.Ax[population][x] + Model.Bx[x] * Model.Kt[^1]);
    }

    private void WarnOfRatesAboveOne(RateSeries population, IReadOnlyList<double> years, WarningLog warnings)
    {
        var agesByYear = population.Rates.Select(rates => RatesAboveOne.Ages(ages, rates)).ToArray();
        int[] highAges = [.. agesByYear.SelectMany(found => found).Distinct().Order()];
        if (highAges.Length == 0)
            return;

        double[] highYears = [.. years.Where((_, t) => agesByYear[t].Length > 0)];
        var warning = new ProjectionMessages.RateAboveOneInSeries(population.Sex, highAges, highYears);
        warnings.Add(WarningCode.RateAboveOne, highAges[0], warning);
    }

    /// <summary>Each year, ln m(x) changes by b(x) times the drift.</summary>
    private void WarnOfRisingRates(WarningLog warnings)
    {
        var risingAges = ages.AgesWhere(x => Model.Bx[x] * Model.Drift > NegligibleRise);
        if (risingAges.Length > 0)
            warnings.Add(WarningCode.RatesRising, risingAges[0], new ProjectionMessages.RatesRising(risingAges));
    }
}
