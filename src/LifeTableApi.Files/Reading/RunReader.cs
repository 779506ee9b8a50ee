using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;

namespace LifeTableApi.Files.Reading;

/// <summary>
/// Chains the first three passes, cells, regions and meaning, over each sheet of a file. It can be read many times.
/// </summary>
/// <param name="open">Gives a new seekable stream over the file.</param>
internal sealed class RunReader(Func<Stream> open, ReadOptions options, CancellationToken cancellation)
{
    private readonly CellReader cells = new(open, options);
    private readonly List<SheetGlimpse> sheetsWithData = [];

    // By the sheet's place in the file. Each is judged on the first reading only.
    private readonly Dictionary<int, SheetProfile?> profiles = [];

    /// <summary>The chosen sheets that hold anything. Complete once the file has been read through.</summary>
    public IReadOnlyList<SheetGlimpse> SheetsWithData => sheetsWithData;

    public IEnumerable<Run> Read() => Read(skims: false);

    /// <summary>Much faster, but a run may have only its first row and a count of the others.</summary>
    public IEnumerable<Run> Skim() => Read(skims: true);

    private IEnumerable<Run> Read(bool skims)
    {
        List<string?> names = [];
        foreach (var (place, sheet) in cells.Sheets().Index())
        {
            names.Add(sheet.Name);
            if (!sheet.IsChosenBy(options))
                continue;

            foreach (var run in RunsOf(sheet, place, skims))
                yield return run;
        }

        if (options.Sheet is not null && sheetsWithData.Count == 0)
        {
            var reason = new ReadingMessages.NoSuchSheet(options.Sheet, names);
            throw new FileFaultException(FileFaultCode.UnreadableFile, reason);
        }
    }

    private IEnumerable<Run> RunsOf(Sheet sheet, int place, bool skims)
    {
        using var unread = sheet.Rows.GetEnumerator();
        var sample = SheetSample.Take(unread);
        if (ProfileOf(sheet, place, sample) is not { } profile)
            yield break;

        using var rows = AllRows(sample, unread);
        var finder = new RegionFinder(profile, rows);
        var cutter = new RunCutter(options);
        if (skims && sheet.Skimmer is { } skimmer)
            skimmer.Skips = fields => TrySkip(fields, finder, cutter);

        var regions = finder.Regions();
        var sections = new BlockReader(sheet, profile, options).Sections(regions);
        foreach (var run in cutter.Runs(sections))
            yield return run;
    }

    private SheetProfile? ProfileOf(Sheet sheet, int place, SheetSample sample)
    {
        if (profiles.TryGetValue(place, out var profile))
            return profile;
        if (sample.Rows.Count > 0)
            sheetsWithData.Add(SheetGlimpse.Of(sheet, sample));

        profile = SheetProfiler.Profile(sample, options);
        profiles[place] = profile;
        return profile;
    }

    private IEnumerator<Row> AllRows(SheetSample sample, IEnumerator<Row> unread)
    {
        foreach (var row in sample.Rows)
            yield return row;

        while (unread.MoveNext())
        {
            cancellation.ThrowIfCancellationRequested();
            yield return unread.Current;
        }
    }

    /// <summary>
    /// This holds only while no pass reads ahead: each must have seen every row before the line in question.
    /// </summary>
    private static bool TrySkip(RawFields fields, RegionFinder finder, RunCutter cutter)
    {
        if (!cutter.IsContinuedBy(fields) || !finder.TrySkip(fields))
            return false;

        cutter.CountSkippedRow();
        return true;
    }
}
