using SpreadCheetah.Worksheets;

namespace LifeTableApi.Files.Writing;

/// <summary>
/// The last sheet: each table's method or error, and its warnings. A workbook is written one sheet at a time,
/// so the notes are held until the tables are done.
/// </summary>
internal sealed class NotesSheet(StyledWorkbook book, ReportLayout layout)
{
    // In characters.
    private const int KindWidth = 13;
    private const int CodeWidth = 28;
    private const int DetailsWidth = 100;

    // Fewer than the column's width, since lines break between words.
    private const int CharactersInLine = 95;

    // In points. Excel's limit for a row is 409.
    private const int HeadingHeight = 22;
    private const int LineHeight = 15;
    private const int RowMargin = 3;
    private const int TallestRow = 400;

    private readonly string methodKind = new ReportMessages.MethodNote().In(layout.Language);
    private readonly string warningKind = new ReportMessages.WarningNote().In(layout.Language);
    private readonly string errorKind = new ReportMessages.ErrorNote().In(layout.Language);
    private readonly List<Note> notes = [];

    public void Collect(ReportItem item)
    {
        var keys = KeyColumns.Texts(item, layout);
        if (item.Error is { } error)
            notes.Add(new Note(keys, errorKind, error.Code, error.Message));
        else
            notes.Add(new Note(keys, methodKind, Code: "", MethodText(item)));

        foreach (var warning in item.Warnings)
            notes.Add(new Note(keys, warningKind, warning.Code, warning.Message));
    }

    public async Task WriteAsync(CancellationToken cancellation)
    {
        var language = layout.Language;
        ColumnHeading[] headings =
        [
            .. KeyColumns.Headings(layout),
            new(new ReportMessages.KindHeading().In(language), KindWidth),
            new(new ReportMessages.CodeHeading().In(language), CodeWidth),
            new(new ReportMessages.DetailsHeading().In(language), DetailsWidth),
        ];
        await book.StartSheetAsync(new ReportMessages.NotesSheet().In(language), headings, HeadingHeight, cancellation);

        foreach (var note in notes)
        {
            string[] texts = [.. note.Keys, note.Kind, note.Code, note.Details];
            var cells = texts.Select(text => StyledWorkbook.TextCell(text, book.WrappedText)).ToList();
            var options = new RowOptions { Height = HeightToFit(note.Details) };
            await book.Spreadsheet.AddRowAsync(cells, options, cancellation);
        }
    }

    private static string MethodText(ReportItem item) =>
        string.Join("; ", item.Method().Select(setting => $"{setting.Key} = {setting.Value}"));

    /// <summary>Not every spreadsheet fits a row to its wrapped text on opening.</summary>
    private static int HeightToFit(string details)
    {
        var lines = 1 + details.Length / CharactersInLine;
        return Math.Min(TallestRow, RowMargin + LineHeight * lines);
    }

    private sealed record Note(string[] Keys, string Kind, string Code, string Details);
}
