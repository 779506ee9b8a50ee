using LifeTableApi.Files.Writing;
using SpreadCheetah;
using SpreadCheetah.Metadata;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace LifeTableApi.Files.Printing;

/// <summary>Writes sheets that are set for print.</summary>
internal sealed class PrintedWorkbook
{
    // Thousands are parted by a space, which no language takes for a decimal mark.
    private const string SpacedThousands = @"[>=999999.5]#\ ###\ ##0;[>=999.5]#\ ##0;0";

    private readonly Spreadsheet spreadsheet;
    private readonly string locale;
    private readonly Dictionary<Look, StyleId> styles = [];

    private PrintedWorkbook(Spreadsheet spreadsheet, string locale)
    {
        this.spreadsheet = spreadsheet;
        this.locale = locale;
    }

    /// <param name="locale">
    /// A Windows locale in hexadecimal. LibreOffice takes the decimal mark from it; Excel uses the reader's own.
    /// </param>
    public static async Task WriteAsync(
        IEnumerable<PrintedSheet> sheets,
        string title,
        string locale,
        Stream output,
        CancellationToken cancellation
    )
    {
        var options = new SpreadCheetahOptions
        {
            DefaultFont = new DefaultFont { Name = Measures.FontName, Size = Measures.DefaultFontSize },
            DocumentProperties = new DocumentProperties { Title = StyledWorkbook.Storable(title) },
            WriteCellReferenceAttributes = true,
        };

        using var draft = new MemoryStream();
        List<SheetSetup> setups = [];
        await using (var spreadsheet = await Spreadsheet.CreateNewAsync(draft, options, cancellation))
        {
            var book = new PrintedWorkbook(spreadsheet, locale);
            foreach (var sheet in sheets)
                setups.Add(await book.AddAsync(sheet, cancellation));
            await spreadsheet.FinishAsync(cancellation);
        }
        PrintSetup.Add(setups, draft, output);
    }

    private async Task<SheetSetup> AddAsync(PrintedSheet sheet, CancellationToken cancellation)
    {
        var options = new WorksheetOptions { ShowGridlines = false };
        if (sheet.RepeatedRows > 0)
            options.FrozenRows = sheet.RepeatedRows;
        foreach (var (i, width) in sheet.Widths.Index())
            options.Column(i + 1).Width = width;
        await spreadsheet.StartWorksheetAsync(sheet.Name, options, cancellation);

        List<int> lastRowsOfPages = [];
        foreach (var (rowsAbove, row) in sheet.Rows.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            if (row.StartsPage && rowsAbove > 0)
                lastRowsOfPages.Add(rowsAbove);
            await spreadsheet.AddRowAsync(CellsOf(row), new RowOptions { Height = row.Height }, cancellation);
        }
        return new SheetSetup(sheet.Name, sheet.RepeatedRows, sheet.FitsOnePage, lastRowsOfPages);
    }

    private List<Cell> CellsOf(PrintedRow row)
    {
        List<Cell> cells = [];
        foreach (var cell in row.Cells)
        {
            if (cell.Span > 1)
                spreadsheet.MergeCells($"{Address(cells.Count + 1)}:{Address(cells.Count + cell.Span)}");

            // The cells under a merged one carry its rules.
            var style = StyleOf(cell.Look);
            cells.Add(cell.Text is null ? new Cell(cell.Number, style) : StyledWorkbook.TextCell(cell.Text, style));
            cells.AddRange(Enumerable.Repeat(new Cell((string?)null, style), cell.Span - 1));
        }
        return cells;
    }

    private string Address(int column) => $"{SpreadsheetUtility.GetColumnName(column)}{spreadsheet.NextRowNumber}";

    private StyleId StyleOf(Look look)
    {
        if (styles.TryGetValue(look, out var known))
            return known;

        var format = look.Format switch
        {
            null => null,
            FigureColumn.Persons => SpacedThousands,
            _ => string.Join(';', look.Format.Split(';').Select(section => $"[$-{locale}]{section}")),
        };
        var added = spreadsheet.AddStyle((look with { Format = format }).ToStyle());
        styles.Add(look, added);
        return added;
    }
}
