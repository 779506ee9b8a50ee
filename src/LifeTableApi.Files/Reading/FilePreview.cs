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
    private const int MostRows = 40,
        MostColumns = 40,
        LongestText = 200;

    public static FilePreview Of(Func<Stream> open, ReadOptions options, int fromRow, CancellationToken cancellation)
    {
        using var stream = open();
        foreach (var sheet in new SheetRuns(open, options, cancellation).SheetsOf(stream))
        {
            if (!options.Wants(sheet.Name))
                continue;
            PreviewRow[] rows =
            [
                .. sheet
                    .Rows.SkipWhile(row => row.Number < fromRow && !cancellation.IsCancellationRequested)
                    .Take(MostRows)
                    .Select(row => new PreviewRow(
                        row.Number,
                        [
                            .. row
                                .Cells.Take(MostColumns)
                                .Select(cell => cell.Text[..Math.Min(LongestText, cell.Text.Length)]),
                        ]
                    )),
            ];
            if (rows.Length > 0)
                return new(sheet.Name, rows);
        }
        return new(null, []);
    }
}
