using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Reading.Tables;

/// <summary>
/// The fourth pass, on the first reading: takes stock of a file. It needs only the first row of each run.
/// </summary>
internal sealed class Surveyor
{
    private readonly TableQuery query;
    private readonly ColumnChooser chooser;
    private readonly HashSet<string> unmatchedNames;
    private readonly List<ulong> runIdentities = [];
    private readonly HashSet<string?> sheetsWithTables = [];
    private readonly HashSet<Sex> statedSexes = [];
    private readonly OrderedDictionary<string, KeySurvey> keys = [];
    private Block? firstBlock;
    private Candidate? firstSexless;
    private bool namesMeasure;
    private bool hasTotal;
    private long rowCount;

    private Surveyor(TableQuery query)
    {
        this.query = query;
        chooser = new ColumnChooser(query);
        unmatchedNames =
        [
            .. query.Options.KeyColumns ?? [],
            .. query.Options.Columns.GetValueOrDefault(query.Measure, []),
            .. query.Options.Columns.GetValueOrDefault(Measure.Ax, []),
        ];
    }

    public static FileSurvey Survey(IEnumerable<Run> runs, TableQuery query)
    {
        var surveyor = new Surveyor(query);
        foreach (var run in runs)
            surveyor.NoteRun(run);

        return surveyor.Findings();
    }

    private void NoteRun(Run run)
    {
        firstBlock ??= run.Block;
        runIdentities.Add(run.Identity);
        rowCount += run.Length;
        if (unmatchedNames.Count > 0)
            MatchNames(run.Block.Roles);

        foreach (var columns in chooser.SetsOf(run.Block))
            NoteCandidate(new Candidate(run, columns));
    }

    private void MatchNames(ColumnRoles roles) =>
        unmatchedNames.RemoveWhere(name => roles.All.Any(column => column.IsNamed(name)));

    private void NoteCandidate(Candidate table)
    {
        var claim = Claims.Of(table, query);
        var mayBeWanted = claim == Claim.Wanted || (query.HoldsOnlyThis && claim != Claim.NotThis);
        if (!mayBeWanted)
            return;

        namesMeasure |= claim == Claim.Wanted;
        sheetsWithTables.Add(table.Run.Block.Sheet.Name);
        NoteSex(table);
        foreach (var part in TableKey.Of(table))
            NoteKey(part);
    }

    private void NoteSex(Candidate table)
    {
        if (table.StatedSex is { } sex)
            statedSexes.Add(sex);
        else if (table.IsTotal)
            hasTotal = true;
        else
            firstSexless ??= table;
    }

    private void NoteKey(KeyPart part)
    {
        if (!keys.TryGetValue(part.Name, out var key))
        {
            key = new KeySurvey(part.Name, part.IsIncidental);
            keys.Add(part.Name, key);
        }
        key.Add(part.Value);
    }

    private FileSurvey Findings() =>
        new()
        {
            FirstBlock = firstBlock,
            SheetsWithTables = sheetsWithTables,
            UnmatchedNames = unmatchedNames,
            NamesMeasure = namesMeasure,
            StatedSexes = statedSexes,
            HasTotal = hasTotal,
            FirstSexless = firstSexless,
            Keys = [.. keys.Values.Where(key => key.IsKey)],
            IsScattered = AnyIdentityRepeats(),
            RowCount = rowCount,
        };

    /// <summary>By sorting, which takes less memory than a set would.</summary>
    private bool AnyIdentityRepeats()
    {
        runIdentities.Sort();
        for (var i = 1; i < runIdentities.Count; i++)
        {
            if (runIdentities[i] == runIdentities[i - 1])
                return true;
        }
        return false;
    }
}
