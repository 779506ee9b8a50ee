namespace LifeTableApi.Files.Printing;

/// <summary>Shares a page's width among the columns of the tables on one sheet.</summary>
internal static class ColumnWidths
{
    // A longer name takes two lines, or more.
    private const double WidestText = 40;

    // A heading in words may take about this many lines.
    private const int HeadingLines = 3;

    /// <summary>Each gets what its contents need, and a share of the rest in proportion.</summary>
    public static double[] Of(IReadOnlyList<PrintedTable> tables)
    {
        var needed = new double[tables.Max(table => table.Columns().Count())];
        foreach (var table in tables)
        {
            foreach (var (i, column) in table.Columns().Index())
                needed[i] = Math.Max(needed[i], NeededBy(column, table));
        }

        var stretch = Math.Max(1, Measures.PageWidth / needed.Sum());
        return Array.ConvertAll(needed, width => Math.Ceiling(100 * width * stretch) / 100);
    }

    private static double NeededBy(PrintedColumn column, PrintedTable table)
    {
        var look = Look.Body with { IsBold = column.IsBold };
        var headingWords = column.Heading.Split(' ').Select(word => Measures.ColumnWidthFor(word, Look.Heading));
        var headingLine = Measures.ColumnWidthFor(column.Heading, Look.Heading) / HeadingLines;
        var texts = column
            .Texts.Where((_, row) => !table.SectionRows.Contains(row))
            .SelectMany(text => column.IsNarrow ? text.Split(' ') : [text])
            .Select(text => Math.Min(Measures.ColumnWidthFor(text, look), WidestText));
        var numbers = column
            .Numbers.Where(double.IsFinite)
            .Select(number =>
                Measures.ColumnWidthFor(number.ToString(column.Format, CultureInfo.InvariantCulture), look)
            );
        return texts.Concat(numbers).Concat(headingWords).Append(headingLine).Max();
    }
}
