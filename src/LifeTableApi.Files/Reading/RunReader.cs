using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Shapes;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading;

/// <summary>
/// Chains the first four passes, cells, shapes, regions and meaning, over each sheet of a file. It can be read many
/// times.
/// </summary>
/// <param name="open">Gives a new seekable stream over the file.</param>
internal sealed class RunReader(Func<Stream> open, ReadOptions options, CancellationToken cancellation)
{
    private readonly CellReader cells = new(open, options, cancellation);
    private readonly List<SheetGlimpse> sheetsWithData = [];

    // By the sheet's place in the file. Each is judged on the first reading only.
    private readonly Dictionary<int, SheetProfile?> profiles = [];
    private readonly Dictionary<int, SheetShaper> shapers = [];
    private readonly FilterTally filters = new(options.Filters);

    // Known once the file has been read through, and carried by the sheets of later readings.
    private Warning[] fileWarnings = [];
    private Heading? stackedAx;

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

            foreach (var run in RunsOf(sheet with { Warnings = [.. sheet.Warnings, .. fileWarnings] }, place, skims))
            {
                if (run.KeyedMeasure?.Names(Measure.Ax) == true)
                    stackedAx = run.KeyedMeasure;

                yield return run;
            }
        }

        if (options.Sheet is not null && sheetsWithData.Count == 0)
        {
            var reason = new ReadingMessages.NoSuchSheet(options.Sheet, names);
            throw new FileFaultException(FileFaultCode.UnreadableFile, reason);
        }
        filters.ThrowIfNothingKept();
        fileWarnings = [.. WhatWentUnused()];
    }

    private IEnumerable<Warning> WhatWentUnused()
    {
        if (stackedAx is not null)
        {
            yield return new Warning(
                WarningCode.RowsIgnored,
                Age: null,
                new ReadingMessages.StackedAxUnused(stackedAx.Text)
            );
        }

        var matched = shapers.Values.SelectMany(shaper => shaper.MatchedLabels);
        string[] unused = [.. options.Labels.Select(label => label.Text).ExceptBy(matched, Folding.Fold)];
        if (unused.Length > 0)
            yield return new Warning(WarningCode.LabelUnused, Age: null, new ReadingMessages.LabelsUnused(unused));
    }

    private IEnumerable<Run> RunsOf(Sheet source, int place, bool skims)
    {
        shapers.TryAdd(place, new SheetShaper(options));
        var sheet = shapers[place].Shape(source, filters);

        using var unread = sheet.Rows.GetEnumerator();
        var sample = SheetSample.Take(unread);
        if (ProfileOf(place, sample) is not { } profile)
            yield break;

        using var rows = sample.FollowedBy(unread).GetEnumerator();
        var finder = new RegionFinder(profile, rows);
        var cutter = new RunCutter(options);
        if (skims && sheet.Skimmer is { } skimmer)
            skimmer.Skips = fields => TrySkip(fields, finder, cutter);

        var regions = finder.Regions();

        // A block outlives its sheet, and must not keep what the rows are read from.
        var described = sheet with { Rows = [], Skimmer = null };
        var sections = new BlockReader(described, profile, options).Sections(regions);
        foreach (var run in cutter.Runs(sections))
            yield return run;
    }

    private SheetProfile? ProfileOf(int place, SheetSample sample)
    {
        if (profiles.TryGetValue(place, out var profile))
            return profile;

        var shaper = shapers[place];
        if (shaper.Glimpse is { } glimpse)
            sheetsWithData.Add(glimpse);

        profile = shaper.AgeColumn is { } ages ? SheetProfiler.Profile(sample, ages) : null;
        profiles[place] = profile;
        return profile;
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
