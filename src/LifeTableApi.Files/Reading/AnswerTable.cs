using LifeTableApi.Domain.Indirect;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Answers;
using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Series;
using LifeTableApi.Files.Reading.Tables;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading;

/// <summary>The columns of answers that make one request, found but not yet read.</summary>
public sealed class AnswerTable
{
    private const double Percent = 100;

    private readonly Run run;
    private readonly AnswerSet set;
    private readonly ReadOptions options;
    private readonly Warning[] fileWarnings;

    internal AnswerTable(
        Run run,
        AnswerSet set,
        KeyValuePair<string, string>[] key,
        ReadOptions options,
        Warning[] fileWarnings
    )
    {
        this.run = run;
        this.set = set;
        this.options = options;
        this.fileWarnings = fileWarnings;
        Key = key;
    }

    public IReadOnlyList<KeyValuePair<string, string>> Key { get; }

    /// <summary>Of the children, if the file states it.</summary>
    public Sex? Sex { get; internal init; }

    /// <summary>As the nearest words name it: a heading, a cell of its rows, a title or the sheet's name.</summary>
    public Parent? Parent => set.Subject.Parent ?? ParentInRows() ?? ParentAbove();

    /// <summary>Whether it has shares of respondents, and not counts.</summary>
    public bool HasShares => set.Columns.Keys.Count(answer => answer != Answer.MeanAge) == 1;

    /// <summary>Each of its columns.</summary>
    public RawTable[] Tables => [.. set.Columns.Keys.Select(TableOf)];

    /// <summary>The answers by age, added up into whichever five-year groups start between two ages.</summary>
    public Dictionary<Answer, FiveYearColumn> Read(int firstAge, int lastAge, WarningLog warnings)
    {
        WarningLog ofAllColumns = [];
        Dictionary<Answer, FiveYearColumn> columns = [];
        foreach (var answer in set.Columns.Keys.Where(answer => answer != Answer.MeanAge))
        {
            var series = TableOf(answer).Read(ofAllColumns);
            columns[answer] = HasShares
                ? AsProportions(FiveYearColumn.OfShares(series, firstAge, lastAge, ofAllColumns), answer)
                : FiveYearColumn.OfCounts(series, firstAge, lastAge, ofAllColumns);
        }

        warnings.AddRange(ofAllColumns.DistinctBy(warning => warning.Message.ToString()));
        return columns;
    }

    /// <summary>The first number in its column, if it has one.</summary>
    public double? ReadMeanAge(WarningLog warnings)
    {
        if (!set.Columns.ContainsKey(Answer.MeanAge))
            return null;

        var numbers = new NumberReader(Found(Answer.MeanAge), options, warnings);
        return run.Rows.Select(row => numbers.Value(row.Row)).FirstOrDefault(age => age is not null);
    }

    /// <summary>The given date, or else the most exact that a key or a title has; null if there is neither.</summary>
    public DateOnly? DateOr(DateOnly? given, WarningLog warnings)
    {
        var texts = Key.Where(part => TimeKeys.IsTime(part.Key, part.Value)).Select(part => part.Value);
        var dates = texts.Append(run.Block.Titles.Year ?? "").Select(WrittenDate.Parse).OfType<WrittenDate>();
        if (dates.MaxBy(date => date.Precision) is not { } written)
            return given;

        if (given is { } date && Censuses.DaysApart(written, date) > Censuses.MostDaysApart)
            warnings.Add(WarningCode.KeysDiffer, null, new ReadingMessages.DateDiffers("date", date, written.Text));
        if (given is null && written.Precision != DatePrecision.Day)
            warnings.Add(WarningCode.DateAssumed, null, new AnswerMessages.DateAssumed(written.Text, written.Day));
        return given ?? written.Day;
    }

    private static Parent? FirstParentIn(IEnumerable<string> texts) =>
        texts.Select(text => new AnswerWords(Heading.Parse(text)).Parent).FirstOrDefault(parent => parent is not null);

    /// <summary>Only one word counts, since a key may be a place such as Madre de Dios.</summary>
    private Parent? ParentInRows()
    {
        var texts = run.Keys.Concat(run.Rows[0].Row.Texts);
        return FirstParentIn(texts.Where(text => !text.Trim().Any(char.IsWhiteSpace)));
    }

    private Parent? ParentAbove() => FirstParentIn([.. run.Block.Titles.Levels.Reverse(), run.Block.Sheet.Name ?? ""]);

    /// <summary>Numbers above 1 are percentages only where a heading or a title speaks of shares.</summary>
    private FiveYearColumn AsProportions(FiveYearColumn shares, Answer answer)
    {
        var mayBePercent = set.Columns[answer].IsShare || run.Block.Titles.Per == Percent;
        var saysPercent = set.Columns[answer].Column.Per == Percent && !HasPercentCells(answer);
        var arePercent = saysPercent || (mayBePercent && shares.Values.Max() > 1);
        return arePercent ? shares with { Values = Array.ConvertAll(shares.Values, share => share / Percent) } : shares;
    }

    private bool HasPercentCells(Answer answer) =>
        run.Rows.Any(row => row.Row[set.Columns[answer].Column.Index].IsShare);

    private RawTable TableOf(Answer answer) =>
        new(Found(answer), options, fileWarnings) { Name = ReadOptions.NameOf(answer) };

    private FoundTable Found(Answer answer) =>
        new(run, new ColumnSet(set.Columns[answer].Column), ReadLike(answer), Sex, Key);

    /// <summary>
    /// The measure whose numbers are written as this answer's are. Among deaths a dash is none, but a title's
    /// "thousands" would not scale them with the other counts.
    /// </summary>
    private Measure ReadLike(Answer answer)
    {
        if (answer == Answer.MeanAge || HasShares || set.Columns[answer].IsShare)
            return Measure.Other;

        var mayBeNone = answer is Answer.Dead or Answer.Unknown or Answer.Births;
        return mayBeNone && !run.Block.Titles.InThousands ? Measure.Deaths : Measure.Population;
    }
}
