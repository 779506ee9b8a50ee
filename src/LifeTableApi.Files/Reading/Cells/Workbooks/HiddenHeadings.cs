namespace LifeTableApi.Files.Reading.Cells.Workbooks;

/// <summary>
/// A hidden row of text under a visible header is a leftover, and may not line up with the columns. Hidden rows of
/// numbers are data that a filter or an outline has folded away, and they keep the labels hidden with them.
/// </summary>
internal static class HiddenHeadings
{
    private const int MostRowsHeld = 50;

    /// <param name="leftOut">Is given the number of each row that is left out.</param>
    public static IEnumerable<Row> Without(IEnumerable<BookRow> rows, List<int> leftOut)
    {
        List<Row> held = [];
        var isUnderHeader = false;
        foreach (var (row, isHidden) in rows)
        {
            if (isHidden && isUnderHeader && held.Count < MostRowsHeld && IsHeader(row))
            {
                held.Add(row);
                continue;
            }

            if (isHidden)
            {
                foreach (var label in held)
                    yield return label;
            }
            else
            {
                leftOut.AddRange(held.Select(header => header.Number));
            }

            held.Clear();
            isUnderHeader = !isHidden && IsHeader(row);
            yield return row;
        }
    }

    private static bool IsHeader(Row row) => !Array.Exists(row.Cells, cell => cell.IsNumber) && row.HasSeveralTexts;
}
