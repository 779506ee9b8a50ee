using SpreadCheetah.Styling;

namespace LifeTableApi.Files.Printing;

/// <summary>Sets one table in rows: rules above and below, none between columns, and figures to the right.</summary>
internal sealed class TableSetter
{
    // In points.
    private const double SpaceUnderBookTitle = 10;
    private const double SpaceAroundTable = 7;
    private const double SpaceAboveLegend = 4;
    private const double HeadingPadding = 7;

    // A longer table runs its legend into one paragraph, to keep the room for its rows.
    private const int MostRowsOverListedLegend = 30;

    private readonly PrintedTable table;
    private readonly IReadOnlyList<PrintedColumn> columns;
    private readonly double[] widths;
    private readonly PrintedRow[] foot;
    private readonly Pagination pages;

    /// <param name="sheetWidths">Of the sheet's columns, which may be more than the table's.</param>
    public TableSetter(PrintedTable table, double[] sheetWidths)
    {
        this.table = table;
        columns = [.. table.Columns()];
        widths = sheetWidths[..columns.Count];
        Head = [.. Titles(), .. Spanners(), Headings()];
        foot = [.. Foot()];

        var room = Measures.PageHeightAt(sheetWidths.Sum()) - HeightOf(Head);
        int[] lines = [.. Enumerable.Range(0, table.RowCount).Select(LinesIn)];
        pages = Pagination.Of(new RowsToPlace(lines, table.SectionRows, HeightOf(foot)), room);
    }

    /// <summary>The titles and headings.</summary>
    public PrintedRow[] Head { get; }

    public bool FitsOnePage => pages.Breaks.Count == 0;

    private bool HasSpanners => columns.Any(column => column.Spanner is not null);

    /// <summary>A sheet with one table, whose head the spreadsheet repeats. Its rows are thus unbroken.</summary>
    public static PrintedSheet Sheet(string name, PrintedTable table)
    {
        var widths = ColumnWidths.Of([table]);
        var setter = new TableSetter(table, widths);
        return new PrintedSheet(name, widths, setter.Rows(copiesHead: false))
        {
            RepeatedRows = setter.Head.Length,
            FitsOnePage = setter.FitsOnePage,
        };
    }

    /// <summary>A sheet of tables one below another, each starting a page.</summary>
    public static PrintedSheet Sheet(string name, IReadOnlyList<PrintedTable> tables)
    {
        if (tables is [var only])
            return Sheet(name, only);

        var widths = ColumnWidths.Of(tables);
        var rows = tables.SelectMany(table => new TableSetter(table, widths).RowsInStack());
        return new PrintedSheet(name, widths, rows);
    }

    private static double HeightOf(IEnumerable<PrintedRow> rows) => rows.Sum(row => row.Height);

    private static HorizontalAlignment SideOf(int column) =>
        column == 0 ? HorizontalAlignment.Left : HorizontalAlignment.Right;

    /// <summary>An age or a year is stored as the number that it is. A code such as 007 stays a text.</summary>
    private static PrintedCell TextCell(string text, Look look)
    {
        var isWhole = int.TryParse(text, CultureInfo.InvariantCulture, out var whole);
        return isWhole && whole.ToString(CultureInfo.InvariantCulture) == text
            ? new PrintedCell(look) { Number = whole }
            : new PrintedCell(look with { Wraps = true }) { Text = text };
    }

    private IEnumerable<PrintedRow> RowsInStack() =>
        Rows(copiesHead: true).Append(PrintedRow.Space(SpaceUnderBookTitle));

    private IEnumerable<PrintedRow> Rows(bool copiesHead)
    {
        PrintedRow[] newPage = [Head[0] with { StartsPage = true }, .. Head[1..]];
        for (var row = 0; row < table.RowCount; row++)
        {
            var startsPage = pages.Breaks.Contains(row);
            var hasHead = row == 0 || (startsPage && copiesHead);
            foreach (var headRow in hasHead ? newPage : [])
                yield return headRow;

            yield return BodyRow(row) with
            {
                StartsPage = startsPage && !hasHead,
            };
        }

        foreach (var footRow in foot)
            yield return footRow;
    }

    private IEnumerable<PrintedRow> Titles()
    {
        if (table.Masthead is not null)
        {
            yield return PrintedRow.Across(table.Masthead, table.OpensBook ? Look.BookTitle : Look.Masthead, widths);
            if (table.OpensBook)
                yield return PrintedRow.Space(SpaceUnderBookTitle);
        }

        yield return PrintedRow.Across(table.Title, Look.Title, widths);
        if (!string.IsNullOrEmpty(table.Subtitle))
            yield return PrintedRow.Across(table.Subtitle, Look.Subtitle, widths);
        yield return PrintedRow.Space(SpaceAroundTable);
    }

    private IEnumerable<PrintedRow> Spanners()
    {
        if (!HasSpanners)
            yield break;

        List<PrintedCell> cells = [];
        double height = 0;
        for (var first = 0; first < columns.Count; first += cells[^1].Span)
        {
            var text = columns[first].Spanner;
            var span = columns.Skip(first).TakeWhile(column => column.Spanner == text).Count();
            var look = Look.Heading with
            {
                Side = HorizontalAlignment.Center,
                Above = Rule.Heavy,
                Below = text is null ? Rule.None : Rule.Thin,
            };
            cells.Add(new PrintedCell(look) { Text = text, Span = span });
            height = Math.Max(height, Measures.HeightOf(text ?? "", look, widths.Skip(first).Take(span).Sum()));
        }
        yield return new PrintedRow(cells, height + HeadingPadding);
    }

    private PrintedRow Headings()
    {
        var look = Look.Heading with { Above = HasSpanners ? Rule.None : Rule.Heavy, Below = Rule.Thin };
        List<PrintedCell> cells = [];
        double height = 0;
        foreach (var (i, column) in columns.Index())
        {
            var heading = Measures.Wrapped(column.Heading, look, widths[i]);
            cells.Add(TextCell(heading, look with { Side = SideOf(i) }));
            height = Math.Max(height, Measures.HeightOf(heading, look, widths[i]));
        }
        return new PrintedRow(cells, height + HeadingPadding);
    }

    private PrintedRow BodyRow(int row)
    {
        var below = row == table.RowCount - 1 ? Rule.Heavy : Rule.Faint;
        if (table.SectionRows.Contains(row))
        {
            var section = PrintedRow.Across(table.Stub.Texts[row], Look.Heading with { Below = below }, widths);
            return section with { Height = Math.Max(pages.RowHeight, section.Height) };
        }

        var look = Look.Body with { Below = below };
        var cells = columns.Select((_, i) => BodyCell(row, i, look with { Side = SideOf(i) }));
        return new PrintedRow([.. cells], Pagination.HeightOf(LinesIn(row), pages.RowHeight));
    }

    private int LinesIn(int row)
    {
        if (table.SectionRows.Contains(row))
            return 1;

        var withTexts = columns.Index().Where(column => column.Item.Texts.Count > 0);
        return withTexts.Max(column => Measures.LinesOf(TextAt(row, column.Index), Look.Body, widths[column.Index]));
    }

    private string TextAt(int row, int place)
    {
        var text = columns[place].Texts[row];
        return columns[place].IsNarrow ? Measures.Wrapped(text, Look.Body, widths[place]) : text;
    }

    private PrintedCell BodyCell(int row, int place, Look look)
    {
        var column = columns[place];
        if (column == PrintedColumn.Gutter)
            return new PrintedCell(look);
        if (column.Texts.Count > 0)
            return TextCell(TextAt(row, place), look);

        var number = column.Numbers[row];
        return new PrintedCell(look with { Format = column.Format, IsBold = column.IsBold })
        {
            Number = double.IsFinite(number) ? number : null,
        };
    }

    private IEnumerable<PrintedRow> Foot()
    {
        yield return PrintedRow.Space(SpaceAroundTable);
        foreach (var note in table.Footnotes)
            yield return PrintedRow.Across(note, Look.Footnote, widths);

        if (table.Legend.Count == 0)
            yield break;

        if (table.Footnotes.Count > 0)
            yield return PrintedRow.Space(SpaceAboveLegend);

        var separator = table.RowCount > MostRowsOverListedLegend ? "  " : "\n";
        yield return PrintedRow.Across(string.Join(separator, table.Legend), Look.Footnote, widths);
    }
}
