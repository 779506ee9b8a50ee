using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Writing;
using LifeTableApi.Http;

namespace LifeTableApi.Results;

/// <summary>One table in brief, for ?columns=e0.</summary>
internal sealed record SummaryRow(
    RowKey Key,
    Sex? Sex,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] double? E0,
    IEnumerable<WarningBody> Warnings
)
{
    public ReadReport[]? Read { get; init; }

    /// <summary>A row for each of the result's tables.</summary>
    public static IEnumerable<SummaryRow> Of(ResultBody result) =>
        result.Report(summaryOnly: true).Select(table => Of(table, result));

    private static SummaryRow Of(ReportItem table, ResultBody result)
    {
        var cell = table.Columns[Presentation.E0Column][0];
        double? e0 = double.IsNaN(cell) ? null : cell;
        var warnings = table.Warnings.Select(note => new WarningBody(note.Code, note.Age, note.Message));

        return new SummaryRow(KeyOf(table, result.Key ?? RowKey.None), table.Sex, e0, warnings) { Read = result.Read };
    }

    /// <summary>A line's key is echoed untouched, unless the table has more to add, such as its date.</summary>
    private static RowKey KeyOf(ReportItem table, RowKey batchKey) =>
        table.Key.Count == 0 ? batchKey : new RowKey([.. batchKey.Pairs, .. table.Key]);
}
