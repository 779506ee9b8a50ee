using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Tables;

/// <summary>
/// The fourth pass, on the first reading: takes stock of a file. It can do with the first row of a run.
/// </summary>
internal sealed class Surveyor
{
    private readonly TableQuery query;
    private readonly ColumnChoices choices;
    private readonly HashSet<string> unmatchedNames;
    private readonly RepeatFinder runIdentities = new();
    private readonly HashSet<string?> sheetsWithTables = [];
    private readonly HashSet<string> sexLetters = [];
    private readonly HashSet<Sex> statedSexes = [];
    private readonly OrderedDictionary<string, KeySurvey> keys = [];
    private readonly Dictionary<string, Candidate> firstBySexLetter = [];
    private Block? firstBlock;
    private Candidate? firstSexless;
    private bool namesMeasure;
    private bool hasTotal;

    private Surveyor(TableQuery query)
    {
        this.query = query;
        choices = new ColumnChoices(query);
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

        surveyor.SettleSexLetters();
        return surveyor.Findings();
    }

    private void NoteRun(Run run)
    {
        firstBlock ??= run.Block;
        runIdentities.Add(run.Identity);
        if (unmatchedNames.Count > 0)
            MatchNames(run.Block.Roles);

        foreach (var columns in choices.Judge(run))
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
        if (table.SexLetter is { } seen)
            sexLetters.Add(seen);

        if (table.StatedSex is { } sex)
            statedSexes.Add(sex);
        else if (table is { HasSexColumn: false, SexLetter: { } letter })
            firstBySexLetter.TryAdd(letter, table);
        else if (table.IsTotal)
            hasTotal = true;
        else
            firstSexless ??= table;
    }

    private void SettleSexLetters()
    {
        foreach (var (letter, table) in firstBySexLetter)
        {
            if (SexLetters.Read(letter, sexLetters) is { } sex)
                statedSexes.Add(sex);
            else
                firstSexless ??= table;
        }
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
            SexLetters = sexLetters,
            Choices = choices.Judged,
            HasTotal = hasTotal,
            FirstSexless = firstSexless,
            Keys = [.. keys.Values.Where(key => key.IsKey)],
            IsScattered = runIdentities.AnyRepeats(),
        };
}
