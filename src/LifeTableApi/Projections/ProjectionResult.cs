using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Writing;
using LifeTableApi.Results;

namespace LifeTableApi.Projections;

/// <summary>One sex's projected tables.</summary>
/// <param name="Sex">The population described.</param>
/// <param name="Periods">A life table for each date, on the initial table's ages.</param>
internal sealed record ProjectionResult(Sex Sex, MethodReport Method, LifeTableResult[] Periods, WarningBody[] Warnings)
    : ResultBody(Method, Warnings)
{
    internal DatedTable Start { get; init; } = null!;

    internal LifeTable? Limit { get; init; }

    internal ProjectedSeries Series =>
        new(
            Start,
            [.. Periods.Select(period => new DatedTable(period.Date!.Value, period.Source, period.Interval))],
            Limit
        );

    public override IEnumerable<ReportItem> Report(bool summaryOnly) =>
        Periods
            .SelectMany(period => With(period.Report(summaryOnly), Warnings))
            .Select((item, i) => i > 0 ? item : item with { Method = () => item.Method().Union(Method.Flatten()) });

    public override byte[] Chart(ChartKind? kind, Sex? sex, ChartOptions options) =>
        kind switch
        {
            null or ChartKind.E0 => ProjectionCharts.E0([Series], options),
            ChartKind.Fan => ProjectionCharts.Fan(Series, options),
            _ => ChartOfTables(
                kind,
                [
                    .. new[] { Start, Series.Periods.MaxBy(period => period.Date)! }.Select(one => new LabelledTable(
                        $"{one.Date}",
                        one.Table,
                        one.Interval
                    )),
                ],
                options,
                ChartKind.E0,
                ChartKind.Fan
            ),
        };
}
