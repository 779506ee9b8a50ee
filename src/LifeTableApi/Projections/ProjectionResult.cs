using System.Globalization;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Writing;
using LifeTableApi.Results;

namespace LifeTableApi.Projections;

/// <summary>One sex's projected tables.</summary>
internal sealed record ProjectionResult : ResultBody
{
    private static readonly ChartKind[] OwnCharts = [ChartKind.E0, ChartKind.Fan];

    /// <param name="start">The table that the projection starts from.</param>
    public ProjectionResult(DatedTable start, PeriodTable[] periods, MethodReport method, WarningBody[] warnings)
        : base(method, warnings)
    {
        Start = start;
        PeriodTables = periods;
    }

    /// <summary>The population described.</summary>
    public Sex Sex => Start.Table.Sex;

    /// <summary>A life table for each date, on the initial table's ages.</summary>
    public LifeTableResult[] Periods => [.. PeriodTables];

    internal DatedTable Start { get; }

    internal IReadOnlyList<PeriodTable> PeriodTables { get; }

    /// <summary>The table that the projection moves toward, if it has one, for the charts.</summary>
    internal LifeTable? Limit { get; init; }

    /// <summary>The life expectancies observed, for the charts.</summary>
    internal IReadOnlyList<PastExpectancy> Past { get; init; } = [];

    internal ProjectedSeries Series => new(Start, [.. PeriodTables.Select(Dated)], Limit) { Past = Past };

    /// <param name="ofPeriod">How the table of one date is presented.</param>
    public static Presentation Presented(Presentation ofPeriod) =>
        ofPeriod with
        {
            Keys = [PeriodTable.DateKey],
            OwnCharts = OwnCharts,
        };

    public override IEnumerable<ReportItem> Report(ResultView view)
    {
        var items = WithOwnWarnings(PeriodTables.SelectMany(period => period.Report(view)));
        return items.Select((item, i) => i == 0 ? WithOwnMethod(item) : item);
    }

    public override byte[] Chart(ChartKind? kind, Sex? sex, ChartOptions options) =>
        kind switch
        {
            null or ChartKind.E0 => ProjectionCharts.E0([Series], options),
            ChartKind.Fan => ProjectionCharts.Fan(Series, options),
            _ => ChartOfTables(kind, StartAndEnd(), options, OwnCharts),
        };

    private static DatedTable Dated(PeriodTable period) => new(period.Date, period.Source, period.Interval);

    private static LabelledTable LabelledByDate(DatedTable dated) =>
        new(dated.Date.ToString(CultureInfo.InvariantCulture), dated.Table, dated.Interval);

    /// <summary>A workbook gives the choices behind the whole projection once, with its first table.</summary>
    private ReportItem WithOwnMethod(ReportItem item) =>
        item with
        {
            Method = () => item.Method().Union(Method.Flatten()),
        };

    private LabelledTable[] StartAndEnd()
    {
        var latest = PeriodTables.MaxBy(period => period.Date)!;
        return [LabelledByDate(Start), LabelledByDate(Dated(latest))];
    }
}
