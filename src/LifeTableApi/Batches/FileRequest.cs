using System.Globalization;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Features.Construction;
using LifeTableApi.Features.Inversion;
using LifeTableApi.Features.Inversion.Censuses;
using LifeTableApi.Features.LimitProjections;
using LifeTableApi.Features.ModelFits;
using LifeTableApi.Features.Regroup;
using LifeTableApi.Files.Reading;
using LifeTableApi.Reference;
using LifeTableApi.Requests;

namespace LifeTableApi.Batches;

/// <summary>Fills a request with one table from a file, remembering the cell behind each value.</summary>
internal sealed class FileRequest(TableBuilder builder)
{
    private readonly List<(string Field, Func<int, string?> CellAt)> origins = [];

    public WarningLog Warnings { get; } = [];

    public bool UsedAx { get; private set; }

    public string? CellOf(string path)
    {
        var (field, index) = path.Split('[', ']') is [var name, var number, ""]
            ? (name, int.Parse(number, CultureInfo.InvariantCulture))
            : (path, -1);
        return origins
            .Find(origin => field == origin.Field || field.EndsWith("." + origin.Field, StringComparison.Ordinal))
            .CellAt?.Invoke(index);
    }

    public RequestBody From(RequestBody template, RawTable table)
    {
        var series = table.Read(Warnings);
        switch (template)
        {
            case FromRatesRequest request:
                var (rates, per) = Columns(table, series, request.Per, request.Ax);
                return request with { Sex = table.Sex, Age = rates.Age, Mx = rates.Mx, Ax = rates.Ax, Per = per };
            case FromProbabilitiesRequest request:
                var (probabilities, unit) = Columns(table, series, request.Per, request.Ax);
                return request with
                {
                    Sex = table.Sex,
                    Age = probabilities.Age,
                    Qx = probabilities.Qx,
                    Ax = OpenLeft(probabilities.Ax, request),
                    Per = unit,
                };
            case FromSurvivorsRequest request:
                var survivors = Columns(table, series, null, request.Ax).Table;
                return request with
                {
                    Sex = table.Sex,
                    Age = survivors.Age,
                    Lx = survivors.Lx,
                    Ax = OpenLeft(survivors.Ax, request),
                };
            case FromRatiosRequest request:
                var ratios = RatioRows.Read(series, Warnings);
                origins.AddRange([
                    ("birth", _ => ratios.Cells[0]),
                    ("open", _ => ratios.Cells[^1]),
                    ("ratios", i => i < 0 ? null : ratios.Cells[i + 1]),
                ]);
                return request with
                {
                    Sex = table.Sex,
                    SurvivalRatios = new()
                    {
                        Birth = ratios.Values[0],
                        Ratios = [.. ratios.Values[1..^1].Cast<double?>()],
                        Open = ratios.Values[^1],
                    },
                };
            case FromPersonYearsRequest request:
                series.CloseAtGap(Warnings, personYears => personYears == 0);
                Trace("nLx", series);
                OldestGroup.WarnIfClosed(series, Warnings);
                var ax =
                    request.Method == InversionMethod.Lerda && request.L5 is null
                        ? Ax(series, request.Ax, keepOpen: false)
                        : request.Ax;
                return request with { Sex = table.Sex, Age = Ages(series.Ages), PersonYears = series.Values, Ax = ax };
            case ProjectionRequest request:
                return request with { Sex = table.Sex, Initial = Whole(table, series) };
            case RegroupRequest request:
                return request with { Sex = table.Sex, Table = Whole(table, series) };
            default:
                return (ModelFitRequest)template with { Sex = table.Sex, Table = Whole(table, series) };
        }
    }

    public RequestBody From(RequestBody template, RawTable first, RawTable second)
    {
        var counts = CommonGroups.Of(
            FileSource.Named(first.Measure, () => Counts(first)),
            FileSource.Named(second.Measure, () => Counts(second)),
            Warnings
        );
        origins.Add(("age", counts.First.AgeCell));
        if (template is FromCensusesRequest censuses)
        {
            origins.AddRange([("first.population", counts.FirstCell), ("second.population", counts.SecondCell)]);
            OldestGroup.WarnIfClosed(counts.First, Warnings);
            return censuses with
            {
                Sex = first.Sex,
                Age = Ages(counts.Ages),
                First = (censuses.First ?? new()) with { Population = counts.FirstValues },
                Second = (censuses.Second ?? new()) with { Population = counts.SecondValues },
            };
        }

        var request = (FromCountsRequest)template;
        origins.AddRange([
            ("deaths", counts.FirstCell),
            ("population", counts.SecondCell),
            ("ax", counts.First.AxCell),
        ]);
        var ax =
            counts.Ages.Length == counts.First.Ages.Length ? Ax(counts.First, request.Ax, keepOpen: false) : request.Ax;
        if (counts.LastGroupEnd is { } end)
        {
            var scale = (request.Years ?? 1) * (request.Completeness ?? 1);
            ax = OldestGroup.Opened(
                first.Sex,
                counts.Ages,
                [.. counts.FirstValues.Select((deaths, i) => deaths / counts.SecondValues[i] / scale)],
                end,
                ax,
                builder,
                Warnings
            );
        }
        return request with
        {
            Sex = first.Sex,
            Age = Ages(counts.Ages),
            Deaths = counts.FirstValues,
            Population = counts.SecondValues,
            Ax = ax,
            UnknownAgeDeaths = request.UnknownAgeDeaths ?? counts.First.UnknownAge,
            UnknownAgePopulation = request.UnknownAgePopulation ?? counts.Second.UnknownAge,
        };
    }

    private static int?[] Ages(int[] ages) => Array.ConvertAll(ages, age => (int?)age);

    private static double?[] Divided(double?[] values, double by) => Array.ConvertAll(values, value => value / by);

    /// <summary>An openEx in the query outranks the file's last ax.</summary>
    private static double?[]? OpenLeft(double?[]? ax, OpenEndedRequest request) =>
        request is { OpenEx: not null, Ax: null } && ax is not null ? [.. ax[..^1], null] : ax;

    private AgeSeries Counts(RawTable table)
    {
        var series = table.Read(Warnings);
        series.CloseAtGap(Warnings);
        return series;
    }

    private TableReference Whole(RawTable table, AgeSeries series)
    {
        var (columns, per) = Columns(table, series, null, null);
        return columns switch
        {
            { Mx: { } mx } => columns with { Mx = Divided(mx, per) },

            // The open group's qx may be written 1 in any unit.
            { Qx: { } qx } => columns with { Qx = [.. Divided(qx[..^1], per), qx[^1] == 1 ? 1 : qx[^1] / per] },
            _ => columns,
        };
    }

    /// <summary>Rates, probabilities or survivors, closed where the file ends them, with their unit.</summary>
    private (TableReference Table, double Per) Columns(
        RawTable table,
        AgeSeries series,
        double? givenPer,
        double?[]? givenAx
    )
    {
        // Requests know three units. Any other in a heading is divided out here.
        var per = givenPer ?? table.Per ?? 1;
        var (unit, divisor) = per is 100 or 10_000 ? (1, per) : (per, 1.0);
        Trace(ReadOptions.NameOf(table.Measure), series);
        switch (table.Measure)
        {
            case Measure.Mx:
                series.CloseAtGap(Warnings);
                var ax = Ax(series, givenAx, keepOpen: series.Values[^1] == 0 && series.LastGroupEnd is null);
                if (series.LastGroupEnd is { } end)
                {
                    ax = OldestGroup.Opened(
                        table.Sex,
                        series.Ages,
                        Divided(series.Values, per),
                        end,
                        ax,
                        builder,
                        Warnings
                    );
                }
                return (
                    new()
                    {
                        Age = Ages(series.Ages),
                        Mx = divisor == 1 ? series.Values : Divided(series.Values, divisor),
                        Ax = ax,
                    },
                    unit
                );
            case Measure.Qx:
                OldestGroup.EndProbabilities(series, per, Warnings);
                return (
                    new()
                    {
                        Age = Ages(series.Ages),
                        Qx = Divided(series.Values, divisor),
                        Ax = Ax(series, givenAx, keepOpen: !series.WasCut),
                    },
                    unit
                );
            default:
                series.CloseAtGap(Warnings, survivors => survivors == 0);
                return (
                    new()
                    {
                        Age = Ages(series.Ages),
                        Lx = series.Values,
                        Ax = Ax(series, givenAx, keepOpen: series.LastGroupEnd is null),
                    },
                    1
                );
        }
    }

    /// <param name="keepOpen">False where the open group's rate is known: it has more digits than a printed ax.</param>
    private double?[]? Ax(AgeSeries series, double?[]? given, bool keepOpen)
    {
        if (given is not null || series.Ax is null)
            return given;
        UsedAx = true;
        return keepOpen ? series.Ax : [.. series.Ax[..^1], null];
    }

    private void Trace(string field, AgeSeries series) =>
        origins.AddRange([(field, series.ValueCell), ("ax", series.AxCell), ("age", series.AgeCell)]);
}
