using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Printing;
using LifeTableApi.Files.Writing;

namespace LifeTableApi.Files.Publishing;

/// <summary>
/// A workbook to print and publish. It opens with a summary of all its tables, so they are gathered before any is
/// written. Their warnings must have the API's names marked: see <see cref="Audience.OfMarks"/>.
/// </summary>
public sealed class Publication(Imprint imprint, Language language)
{
    /// <summary>The rows of figures that it may hold: 5,000 tables of 20 ages, or 900 of 111.</summary>
    public const int MostRows = 100_000;

    // A table's notes take as much memory as a few rows.
    private const int LeastRowsInEntry = 5;

    private readonly List<Entry> entries = [];
    private readonly PlainWords words = new(language);
    private int resultCount;
    private int rowCount;

    /// <summary>Leaves out the life tables themselves.</summary>
    public bool HasOnlySummary { get; init; }

    /// <summary>Without its extension. To be read once every result has been added.</summary>
    public string FileName => FileNames.Of(Book);

    private Book Book => field ??= new Book(entries, imprint.Trimmed(), language, HasOnlySummary);

    /// <summary>Adds the tables of one result; false if they would take it past <see cref="MostRows"/>.</summary>
    /// <param name="label">The publisher's name for the result, such as its place and year.</param>
    public bool TryAdd(IEnumerable<ReportItem> tables, string? label = null)
    {
        resultCount++;
        foreach (var table in tables.SelectMany(WithCompleteness))
        {
            var entry = new Entry(table, label, resultCount, words);
            if (HasOnlySummary)
                entry.KeepOnlyFirstRow();

            rowCount += Math.Max(entry.RowCount, LeastRowsInEntry);
            if (rowCount > MostRows)
                return false;
            entries.Add(entry);
        }
        return true;
    }

    public Task WriteAsync(Stream output, CancellationToken cancellation)
    {
        var locale = Book.Say(new BookMessages.WindowsLocale());
        return PrintedWorkbook.WriteAsync(BookSheets.Of(Book), Book.Title, locale, output, cancellation);
    }

    /// <summary>A corrected table is followed by each method's estimate of completeness.</summary>
    private static IEnumerable<ReportItem> WithCompleteness(ReportItem table)
    {
        var annexes = table.Annexes().Where(annex => annex.Sheet is CompletenessSheetMessages.SummarySheet);
        var estimates = annexes.Select(annex =>
            annex.Columns.IntersectBy(CompletenessSheets.EstimateNames, column => column.Key)
        );
        return [table, .. estimates.Select(columns => table with { Columns = columns.ToDictionary() })];
    }
}
