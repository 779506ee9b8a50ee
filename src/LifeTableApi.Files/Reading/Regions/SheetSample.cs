using LifeTableApi.Files.Reading.Cells;

namespace LifeTableApi.Files.Reading.Regions;

/// <summary>The first rows of a sheet. Its shape is judged from them alone, so that the rest can be streamed.</summary>
/// <param name="IsWhole">Whether they are all that the sheet has.</param>
internal sealed record SheetSample(IReadOnlyList<Row> Rows, bool IsWhole)
{
    private const int EnoughCells = 60_000;

    // However wide the sheet, the sample must reach past its titles and through a table in single years.
    private const int FewestRows = 200;

    public int Width => Rows.Select(row => row.Cells.Length).DefaultIfEmpty().Max();

    /// <summary>
    /// The whole sheet again, given the enumerator that these rows were taken from. It is disposed of.
    /// </summary>
    public IEnumerable<Row> FollowedBy(IEnumerator<Row> unread)
    {
        using (unread)
        {
            foreach (var row in Rows)
                yield return row;
            while (unread.MoveNext())
                yield return unread.Current;
        }
    }

    /// <summary>Leaves the enumerator on the last row taken.</summary>
    public static SheetSample Take(IEnumerator<Row> rows)
    {
        List<Row> taken = [];
        var cells = 0;
        while ((cells < EnoughCells || taken.Count < FewestRows) && rows.MoveNext())
        {
            taken.Add(rows.Current);
            cells += rows.Current.Cells.Length;
        }
        return new SheetSample(taken, IsWhole: cells < EnoughCells);
    }
}
