using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;

namespace LifeTableApi.Files.Reading;

/// <summary>Tells whether a file has a column that an option names, before its header is known.</summary>
public sealed class ColumnFinder(Func<Stream> open, ReadOptions options, CancellationToken cancellation)
{
    // Reaches past any titles.
    private const int RowsSearched = 100;

    /// <param name="name">A letter or a heading.</param>
    public bool Has(string name) =>
        new CellReader(open, options, cancellation)
            .Sheets()
            .Where(sheet => sheet.IsChosenBy(options))
            .SelectMany(sheet => sheet.Rows.Take(RowsSearched))
            .SelectMany(row => row.Cells.Index())
            .Any(cell => ColumnNames.Match(name, cell.Index, [cell.Item.Text]));
}
