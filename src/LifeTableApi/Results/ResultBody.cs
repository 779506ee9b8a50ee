using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Writing;
using LifeTableApi.Http;
using LifeTableApi.Problems;

namespace LifeTableApi.Results;

/// <summary>Any calculation's answer, which can also be written as a sheet or a chart.</summary>
/// <param name="Method">Every choice as it was resolved, defaults included.</param>
/// <param name="Warnings">
/// What was changed, assumed or found doubtful. Any tables inside have their own too. Read them before publishing.
/// </param>
internal abstract record ResultBody(
    [property: JsonPropertyOrder(FieldOrder.Notes)] MethodReport Method,
    [property: JsonPropertyOrder(FieldOrder.Notes)] WarningBody[] Warnings
)
{
    /// <summary>In a batch: what tells this table from the others.</summary>
    [JsonPropertyOrder(FieldOrder.Identity)]
    public RowKey? Key { get; set; }

    /// <summary>For a table from a file: where in the file it was read.</summary>
    [JsonPropertyOrder(FieldOrder.Notes)]
    public ReadReport[]? Read { get; set; }

    /// <summary>In a batch with echo=request: the route that takes the request.</summary>
    [JsonPropertyOrder(FieldOrder.Notes)]
    public string? Route { get; set; }

    /// <summary>In a batch with echo=request: the request that gives this result, ready to post to the route.</summary>
    [JsonPropertyOrder(FieldOrder.Notes)]
    public object? Request { get; set; }

    /// <summary>Its columns under ?columns=summary.</summary>
    internal virtual IReadOnlyList<string> SummaryNames => SummaryColumns.Names;

    /// <summary>Its tables, for a sheet. The route's <see cref="Presentation"/> names their keys and columns.</summary>
    public abstract IEnumerable<ReportItem> Report(ResultView view);

    /// <summary>The same, with the key that it has in a batch.</summary>
    public IEnumerable<ReportItem> KeyedReport(ResultView view)
    {
        var items = Report(view);
        return Key is null ? items : items.Select(item => item with { Key = [.. item.Key, .. Key.Pairs] });
    }

    /// <param name="kind">Null for the chart that suits the result best.</param>
    /// <param name="sex">Whose chart to draw, where the result has both sexes and the chart only one.</param>
    public abstract byte[] Chart(ChartKind? kind, Sex? sex, ChartOptions options);

    /// <summary>One of the charts that any table has, qx by default.</summary>
    /// <param name="ownCharts">The result's other charts, to offer if the kind is none of these.</param>
    protected static byte[] ChartOfTables(
        ChartKind? kind,
        IReadOnlyList<LabelledTable> tables,
        ChartOptions options,
        params IReadOnlyList<ChartKind> ownCharts
    )
    {
        var chart = kind ?? ChartKind.Qx;
        if (TableCharts.Kinds.Contains(chart))
            return TableCharts.Draw(chart, tables, options);

        throw ProblemException.Invalid(
            "chart",
            new ResultMessages.NoSuchChart(chart, [.. ownCharts, .. TableCharts.Kinds])
        );
    }

    /// <summary>
    /// Puts the warnings about a whole result on each of its tables, since a sheet has no other place for them.
    /// </summary>
    protected IEnumerable<ReportItem> WithOwnWarnings(IEnumerable<ReportItem> items)
    {
        var notes = Array.ConvertAll(Warnings, warning => warning.Note());
        return items.Select(item => item with { Warnings = [.. notes, .. item.Warnings] });
    }
}
