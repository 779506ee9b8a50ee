using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Writing;
using LifeTableApi.Http;
using LifeTableApi.Problems;

namespace LifeTableApi.Results;

/// <summary>What the service changed, assumed or found doubtful.</summary>
/// <param name="Code">A stable name, the same in every language.</param>
/// <param name="Age">The first age concerned; null if it concerns the whole table.</param>
/// <param name="Message">What happened, and what to do about it.</param>
internal sealed record WarningBody(
    string Code,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] int? Age,
    string Message
)
{
    public ReportNote Note() => new(Code, Age, Message);
}

/// <summary>Any calculation's answer, which can also be written as a sheet or a chart.</summary>
/// <param name="Method">Every choice as it was resolved, defaults included.</param>
/// <param name="Warnings">What was changed, assumed or found doubtful. Any tables inside have their own too. Read them before publishing.</param>
internal abstract record ResultBody(
    [property: JsonPropertyOrder(1)] MethodReport Method,
    [property: JsonPropertyOrder(1)] WarningBody[] Warnings
)
{
    /// <summary>In a batch: what tells this table from the others.</summary>
    [JsonPropertyOrder(-1)]
    public RowKey? Key { get; set; }

    /// <summary>For a table from a file: where in the file it was read.</summary>
    [JsonPropertyOrder(2)]
    public ReadReport[]? Read { get; set; }

    public abstract IEnumerable<ReportItem> Report(bool summaryOnly);

    public IEnumerable<ReportItem> KeyedReport(bool summaryOnly) =>
        Key is null
            ? Report(summaryOnly)
            : Report(summaryOnly).Select(item => item with { Key = [.. item.Key, .. Key.Pairs] });

    /// <param name="kind">Null for the chart that suits the result best.</param>
    public abstract byte[] Chart(ChartKind? kind, Sex? sex, ChartOptions options);

    protected static byte[] ChartOfTables(
        ChartKind? kind,
        IReadOnlyList<LabelledTable> tables,
        ChartOptions options,
        params ChartKind[] others
    ) =>
        TableCharts.Kinds.Contains(kind ?? ChartKind.Qx)
            ? TableCharts.Draw(kind ?? ChartKind.Qx, tables, options)
            : throw ProblemException.Invalid(
                "chart",
                $"This result has no chart '{kind}'. Use one of: {others.Concat(TableCharts.Kinds)}.",
                $"Este resultado no tiene el gráfico '{kind}'. Use uno de: {others.Concat(TableCharts.Kinds)}."
            );

    /// <summary>Puts the warnings about a whole result on each of its tables, since a sheet has no other place for them.</summary>
    protected static IEnumerable<ReportItem> With(IEnumerable<ReportItem> items, IEnumerable<WarningBody> warnings) =>
        items.Select(item =>
            item with
            {
                Warnings = [.. warnings.Select(warning => warning.Note()), .. item.Warnings],
            }
        );
}

/// <summary>Where one input of a table was found in a file.</summary>
/// <param name="Sheet">The workbook's sheet; absent for text.</param>
/// <param name="FirstRow">The table's first row, counted from 1.</param>
/// <param name="LastRow">Its last row.</param>
/// <param name="Columns">For each field, the letter and heading of the column that it was read from.</param>
internal sealed record ReadReport(string? Sheet, int FirstRow, int LastRow, Dictionary<string, string> Columns);

/// <summary>One table in brief, for ?columns=e0.</summary>
internal sealed record SummaryRow(
    RowKey Key,
    Sex? Sex,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] double? E0,
    IEnumerable<WarningBody> Warnings
)
{
    public ReadReport[]? Read { get; init; }

    public static IEnumerable<SummaryRow> Of(ResultBody result) =>
        result
            .Report(summaryOnly: true)
            .Select(item => new SummaryRow(
                item.Key.Count == 0 ? result.Key ?? RowKey.None : new([.. result.Key?.Pairs ?? [], .. item.Key]),
                item.Sex,
                item.Columns["e0"][0] is var e0 && double.IsNaN(e0) ? null : e0,
                item.Warnings.Select(note => new WarningBody(note.Code, note.Age, note.Message))
            )
            {
                Read = result.Read,
            });
}
