namespace LifeTableApi.Files.Printing;

/// <summary>How a table's rows are shared among its pages.</summary>
/// <param name="Breaks">The rows that start a page, but for the first.</param>
internal sealed record Pagination(double RowHeight, IReadOnlySet<int> Breaks)
{
    // So that no page holds only footnotes.
    private const int RowsKeptWithFoot = 3;

    // In points, roomiest first. Each is a whole number of pixels.
    private static readonly double[] RowHeights = [21, 19.5, 18, 16.5, 15, 13.5, 12.75, 12, 11.25];

    /// <summary>The roomiest rows that take no more pages than the tightest.</summary>
    /// <param name="lines">Of text, in each row.</param>
    /// <param name="room">The height of a page below its titles and headings.</param>
    /// <param name="foot">The height of the footnotes, which the last page has.</param>
    public static Pagination Of(int[] lines, double room, double foot) =>
        RowHeights.Select(height => With(height, lines, room, foot)).MinBy(pages => pages.Breaks.Count)!;

    /// <summary>Only a row's first line has the room around it.</summary>
    public static double HeightOf(int lines, double rowHeight) => rowHeight + (lines - 1) * RowHeights[^1];

    private static Pagination With(double rowHeight, int[] lines, double room, double foot)
    {
        var heights = Array.ConvertAll(lines, count => HeightOf(count, rowHeight));
        var firstWithFoot = Math.Max(0, lines.Length - RowsKeptWithFoot);
        double[] blocks = [.. heights[..firstWithFoot], heights[firstWithFoot..].Sum() + foot];

        HashSet<int> breaks = [];
        double used = 0;
        foreach (var (row, height) in blocks.Index())
        {
            if (row > 0 && used + height > room)
            {
                breaks.Add(row);
                used = 0;
            }
            used += height;
        }
        return new Pagination(rowHeight, breaks);
    }
}
