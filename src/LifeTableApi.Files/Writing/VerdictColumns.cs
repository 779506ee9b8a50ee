using LifeTableApi.Domain.AgeReporting;

namespace LifeTableApi.Files.Writing;

/// <summary>The last columns of a workbook, which judge some of its figures in words.</summary>
internal static class VerdictColumns
{
    // In characters.
    private const int Width = 28;

    public static IEnumerable<ColumnHeading> Headings(ReportLayout layout) =>
        layout
            .JudgedColumns.Select(name => new EstimateColumnMessages.Verdict(FigureColumn.Named(name).Heading))
            .Select(heading => new ColumnHeading(heading.In(layout.Language), Width));

    public static IEnumerable<string> Texts(ReportItem item, ReportLayout layout) =>
        layout.JudgedColumns.Select(name =>
            item.Verdicts?[name] switch
            {
                HeapingVerdict verdict => AgeIndexNames.Of(verdict).In(layout.Language),
                AgeSexVerdict verdict => AgeIndexNames.Of(verdict).In(layout.Language),
                _ => "",
            }
        );
}
