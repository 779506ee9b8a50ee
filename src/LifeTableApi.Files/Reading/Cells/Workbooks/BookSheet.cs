namespace LifeTableApi.Files.Reading.Cells.Workbooks;

internal readonly record struct BookRow(Row Row, bool IsHidden);

/// <summary>A sheet as its workbook has it, with what is hidden.</summary>
/// <param name="Rows">Read once, before the next sheet.</param>
internal sealed record BookSheet(string Name, bool IsHidden, IEnumerable<BookRow> Rows);

/// <param name="HiddenNames">Known before any sheet is read, since every table is warned of them.</param>
internal sealed record Book(IReadOnlyList<string> HiddenNames, IEnumerable<BookSheet> Sheets);
