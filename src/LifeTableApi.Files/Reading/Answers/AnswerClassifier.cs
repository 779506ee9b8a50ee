using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Answers;

/// <summary>
/// Says which answer each column under one header holds: by the user's word, or else by its headings.
/// </summary>
internal sealed class AnswerClassifier
{
    private readonly Question question;
    private readonly ReadOptions options;
    private readonly ColumnRoles roles;
    private readonly SheetProfile profile;
    private readonly Dictionary<HeadedColumn, AnswerWords[]> headings;

    // Under "Is your mother alive?", only the Yes is of those whose mother is.
    private readonly bool hasYesOrNo;

    // Alone, the "women" of "children born to women" is no sex of the children.
    private readonly bool hasMales;

    public AnswerClassifier(Block block, Question question, ReadOptions options)
    {
        roles = block.Roles;
        profile = block.Profile;
        this.question = question;
        this.options = options;
        headings = roles.All.Where(column => column.Index != roles.Age.Index).ToDictionary(column => column, WordsOf);
        hasYesOrNo = headings.Values.Any(words => words is [.., { IsYesOrNo: true }]);
        hasMales = roles.Values.Any(column => column.Sex == Sex.Male);
    }

    public List<AnswerColumn> Columns() => [.. headings.Keys.Select(Classify).OfType<AnswerColumn>()];

    private static AnswerWords[] WordsOf(HeadedColumn column) =>
        Array.ConvertAll(column.Headings, cell => new AnswerWords(cell.Heading));

    private AnswerColumn? Classify(HeadedColumn column)
    {
        var words = headings[column];
        var isShare = words.Any(one => one.IsShare);
        if ((NamedByUser(column) ?? ByHeadings(column, isShare)) is not { } answer)
            return null;

        var label = string.Join(
            " / ",
            words.Where(one => !Explains(one, answer, words)).Select(one => one.Heading.Text)
        );
        var subject =
            question == Question.Children
                ? new Subject(answer == Answer.Women ? null : SexOfChildren(column), Parent: null, label)
                : new Subject(Sex: null, words.Select(one => one.Parent).LastOrDefault(one => one is not null), label);
        return new AnswerColumn(column, answer, subject, isShare);
    }

    private Answer? NamedByUser(HeadedColumn column) =>
        options
            .AnswerColumns.Where(named => named.Value.Any(column.IsNamed))
            .Select(named => (Answer?)named.Key)
            .FirstOrDefault();

    private Answer? ByHeadings(HeadedColumn column, bool isShare)
    {
        var words = headings[column];
        Answer? answer = null;
        if (words is [.., { IsMeanAge: true }])
            answer = Answer.MeanAge;
        else if (HoldsNumbers(column) && words.Length > 0)
            answer = question == Question.Children ? AboutChildren(words, isShare) : AboutParent(words);

        return answer is { } found && options.AnswerColumns.ContainsKey(found) ? null : answer;
    }

    /// <summary>
    /// A count that is the same at every age has been taken for a key, and one that is mostly dashes for text.
    /// </summary>
    private bool HoldsNumbers(HeadedColumn column)
    {
        if (options.KeyColumns?.Any(column.IsNamed) == true)
            return false;

        var written = profile[column.Index].Texts.Where(text => !Numbers.IsMissing(text)).ToList();
        return profile[column.Index].IsNumeric || (written.Count > 0 && written.TrueForAll(Numbers.IsNumber));
    }

    private Answer? AboutChildren(AnswerWords[] words, bool isShare)
    {
        if (isShare || words.Any(one => one.IsOtherCount))
            return null;

        // A heading over every column, such as "Women and children ever born", says nothing of one.
        var own = words.Where(one => one == words[^1] || !IsOverAllValues(one)).ToList();
        var ofChildren = own.Select(one => one.AboutChildren()).LastOrDefault(answer => answer is not null);
        return ofChildren ?? (own.Exists(one => one.Heading.Sex == Sex.Female) ? Answer.Women : null);
    }

    private Answer? AboutParent(AnswerWords[] words)
    {
        var telling = hasYesOrNo ? words[^1..] : words;
        var ofParent = telling.Select(one => one.AboutParent()).LastOrDefault(answer => answer is not null);
        var isEveryone = words[^1].Heading.IsTotal || words.Any(one => one.NamesRespondents);
        return ofParent ?? (isEveryone ? Answer.Respondents : null);
    }

    private bool IsOverAllValues(AnswerWords words) =>
        roles.Values.All(column => column.Headings.Any(cell => cell.Heading.Text == words.Heading.Text));

    private Sex? SexOfChildren(HeadedColumn column)
    {
        var named = headings[column].Select(one => one.SexOfChildren).LastOrDefault(sex => sex is not null);
        return named ?? (hasMales && column.Sex != Sex.Both ? column.Sex : null);
    }

    /// <summary>Whether a heading only says what the column holds, and so can't tell its table from another.</summary>
    private bool Explains(AnswerWords words, Answer answer, AnswerWords[] all)
    {
        var isLastTotal = words == all[^1] && words.Heading.IsTotal;
        if (words.IsShare || words.IsMeanAge || words.Heading.IsUnit || all.Length == 1)
            return true;
        if (question == Question.Children)
        {
            return isLastTotal
                || words.AboutChildren() is not null
                || (words.Heading.Sex ?? words.SexOfChildren) is not null;
        }

        var namesEveryone = answer == Answer.Respondents && (isLastTotal || words.NamesRespondents);
        return namesEveryone || words.Parent is not null || words.AboutParent() is not null;
    }
}
