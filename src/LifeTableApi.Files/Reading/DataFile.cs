using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Layout;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading;

/// <summary>
/// The tables of one measure in a file. Opening reads it through, so that what is wrong with the file as a whole is known
/// before any table is built, and so that a file with each table in one piece can then be streamed.
/// </summary>
public sealed class DataFile
{
    private readonly SheetRuns runs;
    private readonly ReadOptions options;
    private readonly bool holdsOnlyThis;
    private readonly OrderedDictionary<string, KeySurvey> keys = [];
    private readonly HashSet<Sex> statedSexes = [];
    private readonly List<Warning> warnings = [];
    private (ColumnRoles? Roles, ColumnSet[] Sets) lastSets;
    private (string? Text, Heading? Heading) lastMeasure;
    private bool namesWanted,
        isScattered;

    /// <summary>What a table's headings, keys or titles say its numbers are.</summary>
    private enum Claim
    {
        Wanted,
        Nothing,
        SomethingElse,
        NotThis,
    }

    /// <param name="open">Gives a new seekable stream over the file.</param>
    /// <param name="holdsOnlyThis">Whether numbers that the file leaves unnamed can be taken for the measure.</param>
    public DataFile(
        Func<Stream> open,
        Measure measure,
        bool holdsOnlyThis,
        ReadOptions options,
        CancellationToken cancellation
    )
    {
        (runs, Measure, this.holdsOnlyThis, this.options) = (
            new(open, options, cancellation),
            measure,
            holdsOnlyThis,
            options
        );
        Survey();
    }

    public Measure Measure { get; }

    public IEnumerable<string> KeyNames => Keys.Select(key => key.Name);

    internal IEnumerable<KeySurvey> Keys => keys.Values.Where(key => key.IsKey);

    /// <summary>In the order of their first rows.</summary>
    public IEnumerable<RawTable> Tables()
    {
        foreach (var run in isScattered ? Gathered() : runs.Read())
        {
            var sets = Sets(run.Block);
            foreach (var set in sets)
            {
                if (!Accepts(ClaimOf(run, set)))
                    continue;

                // Beside others that state their sex, a table that doesn't is of none that the user could have meant.
                var sex = StatedSex(run, set)
                    ?? (
                        run.Block.Roles.SexColumn is not null
                        || Array.Exists(sets, other => other.Values.Sex is not null)
                            ? null
                        : IsTotal(run, set) && (statedSexes.Count > 0 || options.Sex is null) ? Sex.Both
                        : options.Sex
                    );
                if (options.Sex is { } only && sex is not null && sex != only)
                    continue;
                var key = KeyOf(run, set);
                key.RemoveAll(part => part.Incidental && keys.GetValueOrDefault(part.Name)?.IsKey != true);
                yield return new(
                    run,
                    set,
                    Measure,
                    sex,
                    key.ConvertAll(part => KeyValuePair.Create(part.Name, part.Value)),
                    MeasureHeading(run),
                    options,
                    warnings
                );
            }
        }
    }

    private void Survey()
    {
        List<ulong> identities = [];
        HashSet<string?> sheetsRead = [];
        var faults = new SurveyFaults(Measure, options);
        long rows = 0;
        foreach (var run in runs.Read(skim: true))
        {
            identities.Add(run.Identity);
            rows += run.Length;
            faults.See(run.Block);
            foreach (var set in Sets(run.Block))
            {
                var claim = ClaimOf(run, set);
                if (claim == Claim.NotThis || (claim != Claim.Wanted && !holdsOnlyThis))
                    continue;
                namesWanted |= claim == Claim.Wanted;
                sheetsRead.Add(run.Block.Sheet.Name);
                if (StatedSex(run, set) is { } sex)
                    statedSexes.Add(sex);
                else if (!IsTotal(run, set) || run.Block.Roles.SexColumn is not null)
                    faults.SeeSexless(run, set);
                else
                    faults.SawTotal = true;
                foreach (var (name, value, incidental) in KeyOf(run, set))
                {
                    if (!keys.TryGetValue(name, out var survey))
                        keys[name] = survey = new(name, incidental);
                    survey.Add(value);
                }
            }
        }

        identities.Sort();
        isScattered = identities.Skip(1).Where((identity, i) => identity == identities[i]).Any();
        faults.Throw(runs, sheetsRead.Count > 0, statedSexes, isScattered ? rows : 0);
        if (
            holdsOnlyThis
            && runs.Sheets.Except(sheetsRead).Except(Writing.Labels.NotesSheetNames).ToArray() is [_, ..] skipped
        )
        {
            warnings.Add(
                new(
                    WarningCode.SheetSkipped,
                    null,
                    new(
                        $"No {ReadOptions.NameOf(Measure)} by age was found in these sheets: {skipped.Take(10)}.",
                        $"No se halló {ReadOptions.NameOf(Measure)} por edad en estas hojas: {skipped.Take(10)}."
                    )
                )
            );
        }
    }

    private OrderedDictionary<ulong, Run>.ValueCollection Gathered()
    {
        OrderedDictionary<ulong, Run> tables = [];
        foreach (var run in runs.Read())
        {
            if (!tables.TryAdd(run.Identity, run))
                tables[run.Identity].Rows.AddRange(run.Rows);
        }
        return tables.Values;
    }

    private ColumnSet[] Sets(Block block)
    {
        if (block.Roles != lastSets.Roles)
            lastSets = (block.Roles, ColumnSets.Of(block.Roles, block.Profile, Measure, options, block.Sheet.Name));
        return lastSets.Sets;
    }

    private bool Accepts(Claim claim) =>
        claim == Claim.Wanted
        || (holdsOnlyThis && (claim == Claim.Nothing || (claim == Claim.SomethingElse && !namesWanted)));

    private Claim ClaimOf(Run run, ColumnSet set)
    {
        if (MeasureHeading(run) is { } named)
            return named.Names(Measure) ? Claim.Wanted : Claim.NotThis;
        if (set.IsLabelled)
            return Claim.Wanted;
        if (run.Block.Titles.MeasureLine is not { } title)
            return Claim.Nothing;

        // Taking one of these for its twin gives a table that looks right and isn't.
        var twin = Measure switch
        {
            Measure.Mx => Measure.Qx,
            Measure.Qx => Measure.Mx,
            Measure.Lx => Measure.PersonYears,
            Measure.PersonYears => Measure.Lx,
            Measure.Deaths => Measure.Population,
            Measure.Ratios => Measure.Qx,
            _ => Measure.Deaths,
        };
        if (title.Mentions(Measure))
            return holdsOnlyThis || !title.Mentions(twin) ? Claim.Wanted : Claim.Nothing;
        return title.Mentions(twin) ? Claim.NotThis : Claim.SomethingElse;
    }

    private Heading? MeasureHeading(Run run)
    {
        if (run.Block.Roles.MeasureColumn is not { } column)
            return null;
        var text = run.Keys[Array.IndexOf(run.Block.Roles.KeyColumns, column)];
        if (text != lastMeasure.Text)
            lastMeasure = (text, Heading.Parse(text));
        return lastMeasure.Heading;
    }

    private static Sex? StatedSex(Run run, ColumnSet set) =>
        set.Values.Sex
        ?? (
            run.Block.Roles is { SexColumn: { } column } roles
                ? roles.SexOf(run.Keys[Array.IndexOf(roles.KeyColumns, column)])
                : run.Block.Titles.Sex
        );

    private static bool IsTotal(Run run, ColumnSet set) => set.Values.IsTotal || run.Block.Titles.IsTotal;

    private static List<(string Name, string Value, bool Incidental)> KeyOf(Run run, ColumnSet set)
    {
        var (sheet, _, roles, titles) = run.Block;
        List<(string Name, string Value, bool Incidental)> key = [];
        void Add(string name, string value, bool incidental) =>
            key.Add(
                (
                    key.Count > 0 && key.Exists(part => part.Name == name) ? $"{name} ({key.Count + 1})" : name,
                    value,
                    incidental
                )
            );

        for (var i = 0; i < run.Keys.Length; i++)
        {
            var column = roles.KeyColumns[i];
            if (column != roles.MeasureColumn && (column != roles.SexColumn || roles.SexOf(run.Keys[i]) is null))
                Add(roles.KeyNames[i], run.Keys[i], false);
        }
        foreach (var (name, value) in set.Key)
            Add(name, value, false);
        if (sheet.Name is not null)
            Add("sheet", sheet.Name, true);
        for (var i = 0; i < titles.Levels.Count; i++)
            Add(ColumnSets.Numbered("block", i), titles.Levels[i], true);
        if (titles.Year is not null)
            Add("year", titles.Year, true);
        return key;
    }
}
