using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Layout;

namespace LifeTableApi.Files.Reading;

/// <summary>A file of any supported format, recognised by its content, as runs of rows. It can be read many times.</summary>
/// <param name="open">Gives a new seekable stream over the file.</param>
internal sealed class SheetRuns(Func<Stream> open, ReadOptions options, CancellationToken cancellation)
{
    private readonly Dictionary<int, SheetProfile?> profiles = [];
    private readonly CellReader source = new(open, options);

    /// <summary>The name of each sheet that holds anything, whether or not it has ages.</summary>
    public List<string?> Sheets { get; } = [];

    /// <summary>The first row seen, to show in an error.</summary>
    public Row? FirstRow { get; private set; }

    /// <param name="skim">Whether a run may leave out rows after its first, which is much faster.</param>
    public IEnumerable<Run> Read(bool skim = false)
    {
        List<string?> names = [];
        foreach (var sheet in source.Sheets())
        {
            names.Add(sheet.Name);
            if (!sheet.IsChosenBy(options))
                continue;

            using var rows = sheet.Rows.GetEnumerator();
            List<Row> sample = [];
            var cells = 0;
            for (
                ;
                (cells < SheetProfile.SampleCells || sample.Count < 200) && rows.MoveNext();
                cells += rows.Current.Cells.Length
            )
            {
                sample.Add(rows.Current);
            }
            if (!profiles.TryGetValue(names.Count, out var profile))
            {
                profiles[names.Count] = profile = SheetProfile.Of(sample, cells < SheetProfile.SampleCells, options);
                if (sample.Count > 0)
                    Sheets.Add(sheet.Name);
                FirstRow ??=
                    sample.Count > 0
                        ? sample.Find(row => row.Cells.Length > 1) is { Number: > 0 } wide
                            ? wide
                            : sample[0]
                        : null;
            }
            if (profile is null)
                continue;
            var reader = new RunReader(sheet, profile, options);
            if (skim)
                sheet.Skimmer?.Skips = reader.Skim;
            foreach (var run in reader.Read(sample.Concat(Rest(rows))))
                yield return run;
        }

        if (options.Sheet is not null && Sheets.Count == 0)
        {
            throw new FileFaultException(
                FileFaultCode.UnreadableFile,
                $"sheet={options.Sheet} names no sheet with data. The workbook has: {names}.",
                $"sheet={options.Sheet} no nombra ninguna hoja con datos. El libro tiene: {names}."
            );
        }
    }

    private IEnumerable<Row> Rest(IEnumerator<Row> rows)
    {
        while (rows.MoveNext())
        {
            cancellation.ThrowIfCancellationRequested();
            yield return rows.Current;
        }
    }
}
