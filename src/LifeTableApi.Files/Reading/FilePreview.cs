using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Reading;

/// <summary>One row of a file.</summary>
/// <param name="Number">Its number, from 1.</param>
/// <param name="Cells">Its texts, from column A.</param>
public sealed record PreviewRow(int Number, IReadOnlyList<string> Cells);

/// <summary>Part of a file, cut into cells.</summary>
/// <param name="Sheet">The workbook's sheet; absent for text.</param>
/// <param name="Rows">Its rows that hold anything.</param>
public sealed record FilePreview(string? Sheet, IReadOnlyList<PreviewRow> Rows)
{
    // About a screenful.
    private const int MostRows = 40;
    private const int MostColumns = 40;
    private const int LongestText = 200;

    /// <summary>Shows the first of the chosen sheets that has anything from that row on.</summary>
    public static FilePreview Of(Func<Stream> open, ReadOptions options, int fromRow, CancellationToken cancellation)
    {
        var sheets = new CellReader(open, options, cancellation).Sheets();
        foreach (var sheet in sheets.Where(sheet => sheet.IsChosenBy(options)))
        {
            var rows = sheet.Rows.SkipWhile(row => row.Number < fromRow);
            var shown = rows.Take(MostRows).Select(Shortened).ToArray();
            if (shown.Length > 0)
                return new FilePreview(sheet.Name, shown);
        }
        return new FilePreview(Sheet: null, Rows: []);
    }

    private static PreviewRow Shortened(Row row)
    {
        var texts = row.Cells.Take(MostColumns).Select(cell => cell.TextUpTo(LongestText));
        return new PreviewRow(row.Number, [.. texts]);
    }
}
