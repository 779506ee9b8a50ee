namespace LifeTableApi.Files.Printing;

/// <summary>
/// The page, and the room that text takes on it. Widths are in Excel's unit, a digit of the default font, and heights
/// in points. No spreadsheet fits merged cells to their text, so heights are estimated here.
/// </summary>
internal static class Measures
{
    public const string FontName = "Arial";
    public const double DefaultFontSize = 10;

    /// <summary>Every table is at least this wide, so that all are scaled alike to the paper.</summary>
    public const double PageWidth = 104;

    // What Letter paper, which is shorter than A4, holds at that width.
    private const double PageHeight = 695;

    // Excel's limit for a row.
    private const double TallestRow = 409;

    // A digit of Arial 10 is 7 pixels, at 96 to the inch. In print it is a little more, which leaves room to spare.
    private const double PointsInUnit = 5.25;

    private const double Leading = 1.22;
    private const double BoldWidening = 1.07;
    private const double ColumnGap = 1.45;

    /// <summary>A wider sheet is scaled down further, so its page holds more.</summary>
    public static double PageHeightAt(double width) => PageHeight * width / PageWidth;

    /// <summary>Of a column that holds a text on one line.</summary>
    public static double ColumnWidthFor(string text, Look look) => WidthOf(text, look) + ColumnGap;

    /// <summary>Of a text wrapped to a width.</summary>
    public static double HeightOf(string text, Look look, double width) =>
        Math.Min(TallestRow, LinesOf(text, look, width) * look.Size * Leading + 1);

    /// <summary>A spreadsheet cuts a word that is longer than a line.</summary>
    public static int LinesOf(string text, Look look, double width)
    {
        var lines = text.Split('\n').SelectMany(paragraph => LinesWithin(paragraph, look, width));
        return lines.Sum(line => Math.Max(1, (int)Math.Ceiling(WidthOf(line, look) / width)));
    }

    /// <summary>With its lines broken short of the column's edge, so that it stays clear of its neighbour.</summary>
    public static string Wrapped(string heading, Look look, double width) =>
        string.Join('\n', LinesWithin(heading, look, width - ColumnGap));

    /// <summary>A word longer than a line has one to itself.</summary>
    private static IEnumerable<string> LinesWithin(string paragraph, Look look, double width)
    {
        List<string> line = [];
        double used = 0;
        foreach (var word in paragraph.Split(' '))
        {
            var length = WidthOf(word, look);
            if (line.Count > 0 && used + length > width)
            {
                yield return string.Join(' ', line);
                line.Clear();
                used = 0;
            }

            line.Add(word);
            used += length + WidthOf(" ", look);
        }
        yield return string.Join(' ', line);
    }

    private static double WidthOf(string text, Look look) =>
        text.Sum(EmsOf) * look.Size * (look.IsBold ? BoldWidening : 1) / PointsInUnit;

    /// <summary>Arial's widths, as shares of the type's size, in a few classes.</summary>
    private static double EmsOf(char letter) =>
        letter switch
        {
            'i' or 'j' or 'l' => 0.22,
            ' ' or '.' or ',' or ':' or ';' or '/' or 'f' or 't' or 'í' or 'I' => 0.28,
            'r' or '(' or ')' or '-' => 0.33,
            'c' or 's' or 'v' or 'x' or 'y' or 'z' => 0.5,
            'm' or 'w' or 'M' or 'W' or '%' => 0.85,
            >= '\u2E80' => 1,
            _ => char.IsUpper(letter) ? 0.7 : 0.556,
        };
}
