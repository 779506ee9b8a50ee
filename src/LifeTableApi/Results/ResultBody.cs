using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Files.Writing;
using LifeTableApi.Http;
using LifeTableApi.Problems;

namespace LifeTableApi.Results;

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
