using LifeTableApi.Domain.Messages;
using SpreadCheetah;
using SpreadCheetah.Styling;

namespace LifeTableApi.Files.Writing;

/// <summary>Writes tables one below another, going on to a new sheet when the next would not fit.</summary>
internal sealed class TableSheets(StyledWorkbook book, ReportLayout layout)
{
    // Excel's limit is 1,048,576.
    private const int MostRowsInSheet = 1_000_000;

    // In points: room for two lines of words and the symbol.
    private const int HeadingHeight = 50;

    private readonly FigureColumn[] columns = [.. layout.Columns.Select(FigureColumn.Named)];
    private int sheetCount;
    private int rowsInSheet;

    public Task StartSheetAsync(CancellationToken cancellation)
    {
        sheetCount++;

        Message name =
            sheetCount == 1 ? new ReportMessages.TablesSheet() : new ReportMessages.FurtherTablesSheet(sheetCount);
        return StartSheetAsync(name, cancellation);
    }

    public Task StartSheetAsync(Message name, CancellationToken cancellation)
    {
        rowsInSheet = 0;
        ColumnHeading[] headings =
        [
            .. KeyColumns.Headings(layout),
            .. columns.Select(column => column.HeadingIn(layout.Language)),
            .. VerdictColumns.Headings(layout),
        ];
        return book.StartSheetAsync(name.In(layout.Language), headings, HeadingHeight, cancellation);
    }

    public async Task AddAsync(ReportItem item, CancellationToken cancellation)
    {
        if (rowsInSheet + item.RowCount > MostRowsInSheet)
            await StartSheetAsync(cancellation);
        rowsInSheet += item.RowCount;

        var keys = KeyColumns.Texts(item, layout);
        var hasSmallRadix = item.Columns.GetValueOrDefault("lx") is [var radix, ..] && FigureColumn.IsSmallRadix(radix);
        for (var row = 0; row < item.RowCount; row++)
            await book.Spreadsheet.AddRowAsync(RowCells(item, keys, row, hasSmallRadix), cancellation);
    }

    private static Cell FigureCell(ReportItem item, FigureColumn column, int row, StyleId style)
    {
        if (!item.Columns.TryGetValue(column.Name, out var values) || double.IsNaN(values[row]))
            return new Cell((string?)null, style);

        if (column.Name == FigureColumn.Age)
            return new Cell(Labels.OfAgeGroup(values, row), style);

        return new Cell(values[row], style);
    }

    private List<Cell> RowCells(ReportItem item, string[] keys, int row, bool hasSmallRadix)
    {
        // A line parts one table from the next. A summary, with one row for each, needs none.
        var isRuled = item.RowCount > 1 && row == item.RowCount - 1;
        var cells = new List<Cell>(keys.Length + columns.Length);

        var keyStyle = book.CellStyle(StyledWorkbook.TextFormat, isRuled);
        foreach (var key in keys)
            cells.Add(StyledWorkbook.TextCell(key, keyStyle));

        foreach (var column in columns)
        {
            var style = book.CellStyle(column.FormatFor(hasSmallRadix), isRuled);
            cells.Add(FigureCell(item, column, row, style));
        }

        foreach (var verdict in VerdictColumns.Texts(item, layout))
            cells.Add(StyledWorkbook.TextCell(row == 0 ? verdict : "", keyStyle));
        return cells;
    }
}
