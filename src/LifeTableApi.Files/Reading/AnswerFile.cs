using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Answers;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Scratch;
using LifeTableApi.Files.Reading.Tables;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading;

/// <summary>
/// The tabulations of one census question in a file. Like a <see cref="DataFile"/>, it is read through when it is
/// opened, and again to give out its tables.
/// </summary>
public sealed class AnswerFile
{
    private const int SkippedSheetsShown = 10;

    private readonly Question question;
    private readonly ReadOptions options;
    private readonly RunReader runs;
    private readonly OrderedDictionary<string, KeySurvey> keys = [];
    private readonly HashSet<string?> sheetsWithTables = [];
    private readonly bool isScattered;

    // Most files have one header, over a great many runs.
    private (ColumnRoles Roles, AnswerSet[] Sets)? lastHeader;

    /// <param name="open">Gives a new seekable stream over the file.</param>
    public AnswerFile(Func<Stream> open, Question question, ReadOptions options, CancellationToken cancellation)
    {
        this.question = question;
        this.options = WithAgesSettled(options, new RunReader(open, options, cancellation));
        runs = new RunReader(open, this.options, cancellation);

        var identities = new RepeatFinder();
        Block? firstBlock = null;
        foreach (var run in runs.Skim())
        {
            firstBlock ??= run.Block;
            identities.Add(run.Identity);
            foreach (var set in SetsOf(run.Block))
                Note(run, set);
        }

        isScattered = identities.AnyRepeats();
        RequireTables(firstBlock);
    }

    /// <summary>For an unsorted file.</summary>
    public ScratchSpace Scratch { get; init; } = ScratchSpace.None;

    public IEnumerable<string> KeyNames => keys.Values.Where(key => key.IsKey).Select(key => key.Name);

    /// <summary>In the order of their first rows.</summary>
    public IEnumerable<AnswerTable> Tables()
    {
        var keyNames = KeyNames.ToHashSet();
        var warnings = SkippedSheetWarnings();
        foreach (var run in isScattered ? RunGatherer.Gather(runs.Read(), options, Scratch) : runs.Read())
        {
            foreach (var set in SetsOf(run.Block).Where(set => !IsLeftOut(run, set)))
            {
                var key = KeyOf(run, set).Where(part => keyNames.Contains(part.Name));
                var pairs = key.Select(part => KeyValuePair.Create(part.Name, part.Value)).ToArray();
                yield return new AnswerTable(run, set, pairs, options, warnings) { Sex = SexOf(run, set) };
            }
        }
    }

    /// <summary>Whole numbers under "mean age" can pass for the ages.</summary>
    private static ReadOptions WithAgesSettled(ReadOptions options, RunReader runs)
    {
        static bool IsMeanAge(HeadedColumn column) =>
            column.LowestHeading is { } text && new AnswerWords(text).IsMeanAge;

        if (runs.Skim().FirstOrDefault()?.Block.Roles is not { } roles || !IsMeanAge(roles.Age))
            return options;

        var ages = roles.All.FirstOrDefault(column =>
            column.LowestHeading is { IsAgeHeading: true } && !IsMeanAge(column)
        );
        return options with { AgeColumn = options.AgeColumn ?? ages?.Letter };
    }

    private AnswerSet[] SetsOf(Block block)
    {
        if (lastHeader is { } last && ReferenceEquals(last.Roles, block.Roles))
            return last.Sets;

        var sets = new AnswerSets(block, question, options).All();
        lastHeader = (block.Roles, sets);
        return sets;
    }

    private void Note(Run run, AnswerSet set)
    {
        sheetsWithTables.Add(run.Block.Sheet.Name);
        foreach (var part in KeyOf(run, set))
        {
            keys.TryAdd(part.Name, new KeySurvey(part.Name, part.IsIncidental));
            keys[part.Name].Add(part.Value);
        }
    }

    private List<KeyPart> KeyOf(Run run, AnswerSet set)
    {
        var columns = new ColumnSet(set.Columns.GetAt(0).Value.Column);
        if (set.Subject.Label.Length > 0)
            columns = columns with { Key = [new(TableKey.Column(level: 0), set.Subject.Label)] };

        var key = TableKey.Of(new Candidate(run, columns));
        key.RemoveAll(part => set.FalseKeys.Contains(part.Name));

        // The respondents' own sex is not the result's, so it stays among the keys, under a name of its own.
        if (question == Question.Orphanhood && (run.KeyedSex ?? run.Block.Titles.Sex) is { } sex)
            key.Add(new KeyPart("respondents", Words.Of(sex), IsIncidental: true));
        return key;
    }

    /// <summary>The children's. A column of sexes that never changes may be the mothers'.</summary>
    private Sex? SexOf(Run run, AnswerSet set)
    {
        if (question == Question.Orphanhood)
            return null;

        var roles = run.Block.Roles;
        var keyVaries = roles.SexKey is { } place && run.Block.Profile[roles.Keys[place].Index].Texts.Count > 1;
        var isKeyed = keyVaries || run.KeyedSex != Sex.Female;
        var standsBesideEachSex = Array.Exists(SetsOf(run.Block), other => other.Subject.Sex == Sex.Male);
        return set.Subject.Sex ?? (isKeyed ? run.KeyedSex : null) ?? (standsBesideEachSex ? Sex.Both : null);
    }

    private bool IsLeftOut(Run run, AnswerSet set) => options.Sex is { } asked && (SexOf(run, set) ?? asked) != asked;

    private void RequireTables(Block? firstBlock)
    {
        if (runs.SheetsWithData.Count == 0)
            throw new FileFaultException(FileFaultCode.UnreadableFile, new FoundTableMessages.FileEmpty());
        if (firstBlock is null)
            throw SurveyFaults.NoAges(runs.SheetsWithData[0]);

        var named = options.AnswerColumns.Values.SelectMany(names => names).Concat(options.KeyColumns ?? []);
        string[] unmatched = [.. named.Where(name => !firstBlock.Roles.All.Any(column => column.IsNamed(name)))];
        if (unmatched.Length > 0)
            throw new FileFaultException(FileFaultCode.AmbiguousFile, new FoundTableMessages.NoColumnCalled(unmatched));
        if (sheetsWithTables.Count == 0)
            throw new AnswerSets(firstBlock, question, options).Lack();
    }

    private Warning[] SkippedSheetWarnings()
    {
        var skipped = runs.SheetsWithData.Select(sheet => sheet.Name).Except(sheetsWithTables).Take(SkippedSheetsShown);
        var message = new AnswerMessages.SheetsWithoutAnswers([.. skipped]);
        return message.Sheets.Length == 0 ? [] : [new Warning(WarningCode.SheetSkipped, Age: null, message)];
    }
}
