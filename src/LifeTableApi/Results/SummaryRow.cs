using System.Collections.ObjectModel;
using LifeTableApi.Files.Writing;
using LifeTableApi.Http;

namespace LifeTableApi.Results;

/// <summary>One table in brief, for ?columns=e0 and ?columns=summary. A figure that it can't give is null.</summary>
internal static class SummaryRow
{
    /// <summary>
    /// A row for each of the result's tables, with its fields in the order in which they are written.
    /// </summary>
    public static IEnumerable<OrderedDictionary<string, object?>> Of(ResultBody result, ResultView view)
    {
        var figures = view.Columns == ColumnChoice.Summary ? result.SummaryNames : [Presentation.E0Column];
        return result.Report(view).Select(table => Of(table, figures, result));
    }

    private static OrderedDictionary<string, object?> Of(
        ReportItem table,
        IEnumerable<string> figures,
        ResultBody result
    )
    {
        OrderedDictionary<string, object?> row = new() { ["key"] = KeyOf(table, result.Key ?? RowKey.None) };
        if (table.Sex is { } sex)
            row["sex"] = sex;

        foreach (var name in figures)
        {
            var figure = table.Columns[name][0];
            row[name] = double.IsNaN(figure) ? null : figure;
        }

        foreach (var (name, verdict) in table.Verdicts ?? ReadOnlyDictionary<string, Enum?>.Empty)
            row[name + "Verdict"] = verdict;

        row["warnings"] = table.Warnings.Select(note => new WarningBody(note.Code, note.Age, note.Message)).ToArray();
        if (result.Read is not null)
            row["read"] = result.Read;
        return row;
    }

    /// <summary>A line's key is echoed untouched, unless the table has more to add, such as its date.</summary>
    private static RowKey KeyOf(ReportItem table, RowKey batchKey) =>
        table.Key.Count == 0 ? batchKey : new RowKey([.. batchKey.Pairs, .. table.Key]);
}
