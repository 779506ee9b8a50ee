using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Writing;

namespace LifeTableApi.Results;

/// <summary>The figures of ?columns=summary, by their names in JSON and on sheets.</summary>
internal static class SummaryColumns
{
    private static readonly (string Name, Func<TableSummary, double?> Figure)[] All =
    [
        (Presentation.E0Column, summary => summary.E0),
        ("e60", summary => summary.E60),
        ("e65", summary => summary.E65),
        ("q0", summary => summary.Q0),
        ("q5", summary => summary.Q5),
        ("adultQ", summary => summary.AdultQ),
        ("medianAgeAtDeath", summary => summary.MedianAgeAtDeath),
        ("modalAgeAtDeath", summary => summary.ModalAgeAtDeath),
        ("lifespanDisparity", summary => summary.LifespanDisparity),
    ];

    public static IReadOnlyList<string> Names { get; } = [.. All.Select(column => column.Name)];

    /// <summary>
    /// The item with a table's summary for its columns, and with the summary's warnings after its own.
    /// </summary>
    public static ReportItem Summarising(this ReportItem item, LifeTable table, Audience audience)
    {
        WarningLog warnings = [];
        var summary = TableSummary.Of(table, warnings);

        var columns = All.ToDictionary(column => column.Name, column => new[] { column.Figure(summary) ?? double.NaN });
        var notes = warnings.Select(warning => WarningBody.Of(warning, audience).Note());
        return item with { Columns = columns, Warnings = [.. item.Warnings, .. notes] };
    }
}
