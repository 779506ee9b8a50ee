using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Writing;

namespace LifeTableApi.Results;

/// <summary>How a route's results go onto a sheet, and which charts they have.</summary>
internal sealed record Presentation
{
    /// <summary>The one column of ?columns=e0.</summary>
    public const string E0Column = "e0";

    /// <summary>
    /// Takes the place of the five-year ratios, so that a sheet that is read back has one column of ratios.
    /// </summary>
    public const string SingleYearRatioColumn = "1Sx";

    private const string RatioColumn = "Sx";

    /// <summary>For a result that is one life table.</summary>
    public static Presentation Table { get; } =
        new() { Columns = ["age", "n", "mx", "ax", "qx", "lx", "dx", "nLx", "Tx", "ex", RatioColumn] };

    public static Presentation TableWithInterval { get; } =
        new()
        {
            Columns = ["age", "n", "mx", "ax", "qx", "lx", "dx", "nLx", "Tx", "ex", "exLower", "exUpper", RatioColumn],
        };

    /// <summary>For the tables of a forecast, one for each date.</summary>
    public static Presentation Forecast { get; } = TableWithInterval with { HasExpectancySheet = true };

    /// <summary>Whether a workbook of whole tables ends with a sheet of their life expectancies and bounds.</summary>
    public bool HasExpectancySheet { get; init; }

    /// <summary>The columns of a sheet, by the names that the result reports them under.</summary>
    public required IReadOnlyList<string> Columns { get; init; }

    /// <summary>
    /// Those of them that a route gained after its release. They come last in CSV, where programs count columns.
    /// </summary>
    public IReadOnlyList<string> LateColumns { get; init; } = [];

    /// <summary>Those of them that have a verdict in words.</summary>
    public IReadOnlyList<string> JudgedColumns { get; init; } = [];

    /// <summary>What tells apart the tables of one result on a sheet, besides sex.</summary>
    public IReadOnlyList<string> Keys { get; init; } = [];

    /// <summary>The charts that it has besides those of any table, the default first.</summary>
    public IReadOnlyList<ChartKind> OwnCharts { get; init; } = [];

    /// <summary>Whether a chart by age shows one sex of two, which the client chooses.</summary>
    public bool TakesChartSex { get; init; }

    public Sex DefaultChartSex { get; init; } = Sex.Female;

    /// <summary>For a result that holds no life table: its columns under ?columns=summary.</summary>
    public IReadOnlyList<string>? OwnSummary { get; init; }

    /// <summary>For a result that holds a life table: its own columns, before the table's, in a summary.</summary>
    public IReadOnlyList<string> SummaryLead { get; init; } = [];

    /// <summary>All of its charts, the default first.</summary>
    public IEnumerable<ChartKind> Charts => OwnSummary is null ? OwnCharts.Concat(TableCharts.Kinds) : OwnCharts;

    public bool HasLifeExpectancy => Columns.Contains("ex") || Columns.Contains(E0Column);

    public bool HasRatios => Columns.Contains(RatioColumn);

    /// <summary>With the keys of a batch before the result's own.</summary>
    public Presentation KeyedBy(IEnumerable<string> batchKeys) => this with { Keys = [.. batchKeys.Union(Keys)] };

    public ReportLayout Layout(ResultView view)
    {
        var columns = ColumnsOf(view.Columns);
        return new ReportLayout(Keys, columns, view.Language)
        {
            LateColumns = [.. LateColumns.Intersect(columns)],
            JudgedColumns = JudgedColumns,
            HasExpectancySheet = HasExpectancySheet,
        };
    }

    private IReadOnlyList<string> ColumnsOf(ColumnChoice? choice) =>
        choice switch
        {
            ColumnChoice.E0 => [E0Column],
            ColumnChoice.Summary => OwnSummary ?? [.. SummaryLead, .. SummaryColumns.Names],
            ColumnChoice.SingleYearRatios => [.. Columns.Where(name => name != RatioColumn), SingleYearRatioColumn],
            _ => Columns,
        };
}
