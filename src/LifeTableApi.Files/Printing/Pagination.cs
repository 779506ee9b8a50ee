namespace LifeTableApi.Files.Printing;

/// <param name="Lines">Of text, in each row.</param>
/// <param name="Sections">The rows that head those below.</param>
/// <param name="Foot">The height of the footnotes, which follow the last row.</param>
internal sealed record RowsToPlace(int[] Lines, IReadOnlySet<int> Sections, double Foot);

/// <summary>How a table's rows are shared among its pages.</summary>
/// <param name="Breaks">The rows that start a page, but for the first.</param>
internal sealed record Pagination(double RowHeight, IReadOnlySet<int> Breaks)
{
    // So that no page holds only footnotes, or ends with a section's name.
    private const int RowsKeptTogether = 3;

    // In points, roomiest first. Each is a whole number of pixels.
    private static readonly double[] RowHeights = [21, 19.5, 18, 16.5, 15, 13.5, 12.75, 12, 11.25];

    /// <summary>The roomiest rows that take no more pages than the tightest.</summary>
    /// <param name="room">The height of a page below its titles and headings.</param>
    public static Pagination Of(RowsToPlace rows, double room) =>
        RowHeights.Select(height => With(height, rows, room)).MinBy(pages => pages.Breaks.Count)!;

    /// <summary>Only a row's first line has the room around it.</summary>
    public static double HeightOf(int lines, double rowHeight) => rowHeight + (lines - 1) * RowHeights[^1];

    private static Pagination With(double rowHeight, RowsToPlace rows, double room)
    {
        var heights = Array.ConvertAll(rows.Lines, count => HeightOf(count, rowHeight));
        var firstWithFoot = Math.Max(0, heights.Length - RowsKeptTogether);
        double[] blocks = [.. heights[..firstWithFoot], heights[firstWithFoot..].Sum() + rows.Foot];

        HashSet<int> breaks = [];
        double used = 0;
        foreach (var (row, height) in blocks.Index())
        {
            var needed = rows.Sections.Contains(row) ? NeededBySection(row) : height;
            if (row > 0 && used + needed > room)
            {
                breaks.Add(row);
                used = 0;
            }
            used += height;
        }
        return new Pagination(rowHeight, breaks);

        // One that a page can hold is kept whole.
        double NeededBySection(int first)
        {
            var section = blocks.Skip(first).TakeWhile((_, i) => i == 0 || !rows.Sections.Contains(first + i)).ToList();
            return section.Sum() <= room ? section.Sum() : section.Take(RowsKeptTogether).Sum();
        }
    }
}
