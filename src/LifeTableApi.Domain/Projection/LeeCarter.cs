using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Projection;

/// <summary>The rates from which a Lee-Carter forecast starts: the last year's as observed, or as the model fits them.</summary>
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
    private readonly AgeGrid ages;
    private readonly IReadOnlyList<RateSeries> series;
    private readonly double[][][] logRates;

    public LeeCarter(AgeGrid ages, IReadOnlyList<double> years, IReadOnlyList<RateSeries> series, WarningLog warnings)
    {
        (this.ages, this.series) = (ages, series);
        logRates = [.. series.Select(one => Logarithms(one, years, warnings))];
        Model = new(years, logRates);

        var rising = ages.Ages.Where((_, x) => Model.Bx[x] * Model.Drift > 1e-12).ToArray();
        if (rising.Length == 0)
            return;
        warnings.Add(
            WarningCode.RatesRising,
            rising[0],
            $"The fitted trend raises mortality at ages {rising}, and the forecast continues it.",
            $"La tendencia ajustada eleva la mortalidad en las edades {rising}, y la proyección la continúa."
        );
    }

    public LeeCarterModel Model { get; }

    /// <summary>The table of the last year, from which the forecast starts.</summary>
    public LifeTable JumpOffTable(int population, JumpOff jumpOff, TableBuilder builder, TableOptions options) =>
        builder.FromRates(
            series[population].Sex,
            ages,
            Array.ConvertAll(JumpOffLogs(population, jumpOff), Math.Exp),
            options,
            []
        );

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
        var (lastK, start) = (Model.Kt[^1], JumpOffLogs(population, jumpOff));

        return
        [
            .. dates.Select(
                (date, i) =>
                {
                    var (k, margin) = Model.Forecast(date, confidence);
                    if (series[population].E0?[i] is { } e0)
                        k = KFor(e0, date);
                    WarningLog warnings = [];
                    var (table, one, other) = (At(k, warnings), Bound(k, -margin), Bound(k, margin));
                    var interval = new ExpectancyInterval(
                        Vectors.Of(ages.Count, x => Math.Min(table.Ex[x], Math.Min(one.Ex[x], other.Ex[x]))),
                        Vectors.Of(ages.Count, x => Math.Max(table.Ex[x], Math.Max(one.Ex[x], other.Ex[x])))
                    );
                    return new ForecastTable(date, k, table, interval, warnings);
                }
            ),
        ];

        double[] Rates(double k) =>
            Vectors.Of(ages.Count, x => Math.Exp(Math.Min(start[x] + Model.Bx[x] * (k - lastK), 20)));

        LifeTable At(double k, WarningLog warnings) =>
            builder.FromRates(series[population].Sex, ages, Rates(k), options, warnings);

        // A short series has a wide interval, at whose ends nobody may survive a group. Such a rate moves no expectancy before it.
        LifeTable Bound(double k, double margin) =>
            builder.FromRates(
                series[population].Sex,
                ages,
                [.. Rates(k + margin).Select((m, x) => Math.Clamp(m, 1e-6, x < ages.Open ? 4.0 / ages.Width(x) : 1e6))],
                options,
                []
            );

        // Outward from the jump-off, since e0 need not be monotone in k far from it.
        double KFor(double e0, double date)
        {
            double E0(double k) => Bound(k, 0).Ex[0];
            var unit = 0.05 / Model.Bx.Max(Math.Abs);
            var reaches = Enumerable
                .Range(0, 9)
                .Select(power => unit * (1 << power))
                .SelectMany(reach => new[] { -reach, reach })
                .ToArray();
            foreach (var reach in reaches)
            {
                if ((E0(lastK + reach) - e0) * (E0(lastK) - e0) > 0)
                    continue;
                if (
                    Solver.Root(
                        k => At(k, []).Ex[0],
                        e0,
                        Math.Min(lastK, lastK + reach),
                        Math.Max(lastK, lastK + reach)
                    ) is
                    { } found
                )
                {
                    return found;
                }
            }
            var reached = Array.ConvertAll(reaches, reach => E0(lastK + reach));
            throw new NoAnswerException(
                NoAnswerCode.TargetOutOfRange,
                $"This age pattern of change can't give e0 = {e0} in {date}. Use a value from {reached.Min():0.#} to {reached.Max():0.#}.",
                $"Este patrón de cambio por edad no puede dar e0 = {e0} en {date}. Use un valor de {reached.Min():0.#} a {reached.Max():0.#}."
            );
        }
    }

    private double[] JumpOffLogs(int population, JumpOff jumpOff) =>
        jumpOff == JumpOff.Observed
            ? logRates[population][^1]
            : Vectors.Of(ages.Count, x => Model.Ax[population][x] + Model.Bx[x] * Model.Kt[^1]);

    /// <summary>A zero has no logarithm: it takes the value that the same age has in the years around it.</summary>
    private double[][] Logarithms(RateSeries one, IReadOnlyList<double> years, WarningLog warnings)
    {
        foreach (var row in one.Rates)
            ages.Require(row, "rates", m => m >= 0 && double.IsFinite(m));
        var logs = one.Rates.Select(row => row.Select(m => Math.Log(m)).ToArray()).ToArray();
        for (var x = 0; x < ages.Count; x++)
        {
            var known = Enumerable.Range(0, years.Count).Where(t => one.Rates[t][x] > 0).ToArray();
            if (known.Length == years.Count)
                continue;
            if (known.Length == 0)
            {
                throw new NoAnswerException(
                    NoAnswerCode.NoDeaths,
                    $"The {one.Sex} rate at age {ages[x]} is 0 in every year, so it has no trend. Merge that group with a neighbour.",
                    $"La tasa ({one.Sex}) a la edad {ages[x]} es 0 todos los años, así que no tiene tendencia. Una ese grupo con uno vecino."
                );
            }
            var zeros = Enumerable.Range(0, years.Count).Except(known).ToList();
            foreach (var t in zeros)
                logs[t][x] = Vectors.Interpolate(known.Length, i => years[known[i]], i => logs[known[i]][x], years[t]);
            warnings.Add(
                WarningCode.ZeroRateReplaced,
                ages[x],
                $"The {one.Sex} rate at age {ages[x]} is 0 in {zeros.ConvertAll(t => years[t])}. It was interpolated from the nearest years with deaths.",
                $"La tasa ({one.Sex}) a la edad {ages[x]} es 0 en {zeros.ConvertAll(t => years[t])}. Se interpoló desde los años más cercanos con defunciones."
            );
        }
        return logs;
    }
}
