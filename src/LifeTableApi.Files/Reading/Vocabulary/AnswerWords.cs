using System.Collections.Frozen;
using System.Text.RegularExpressions;
using LifeTableApi.Domain.Indirect;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Reading.Vocabulary;

/// <summary>
/// What a heading says about children or parents. These words are apart from <see cref="Heading"/>'s, to which "women"
/// is a sex and "surviving" a column of a life table.
/// </summary>
internal sealed class AnswerWords(Heading heading)
{
    private static readonly Regex Born = Lexicon.Pattern(PatternList.EverBorn);
    private static readonly Regex LastYear = Lexicon.Pattern(PatternList.LastYearsBirths);
    private static readonly Regex Living = Lexicon.Pattern(PatternList.Living);
    private static readonly Regex Dead = Lexicon.Pattern(PatternList.Dead);
    private static readonly Regex Unknown = Lexicon.Pattern(PatternList.UnknownAnswer);
    private static readonly Regex Respondents = Lexicon.Pattern(PatternList.Respondents);
    private static readonly Regex OtherCount = Lexicon.Pattern(PatternList.OtherCount);
    private static readonly Regex Share = Lexicon.Pattern(PatternList.Share);
    private static readonly Regex MeanAge = Lexicon.Pattern(PatternList.MeanAge);
    private static readonly Regex Mother = Lexicon.Pattern(PatternList.Mother);
    private static readonly Regex Father = Lexicon.Pattern(PatternList.Father);
    private static readonly Regex Sons = Lexicon.Pattern(PatternList.Sons);
    private static readonly Regex Daughters = Lexicon.Pattern(PatternList.Daughters);
    private static readonly Regex Denied = Lexicon.Pattern(PatternList.DeniedAnswer);
    private static readonly FrozenSet<string> Yes = Lexicon.Words(WordList.Yes);
    private static readonly FrozenSet<string> No = Lexicon.Words(WordList.No);

    private readonly string words = heading.Words;

    public Heading Heading => heading;

    /// <summary>A proportion, a percentage or a mean, and no count.</summary>
    public bool IsShare => Share.IsMatch(words);

    public bool IsMeanAge => MeanAge.IsMatch(words);

    /// <summary>Such as stillbirths, or only the women who have children.</summary>
    public bool IsOtherCount => OtherCount.IsMatch(words) || Unknown.IsMatch(words);

    public bool IsYesOrNo => Yes.Contains(heading.Folded) || No.Contains(heading.Folded);

    public bool NamesRespondents => Respondents.IsMatch(words);

    public Parent? Parent => Either(Mother, Domain.Indirect.Parent.Mother, Father, Domain.Indirect.Parent.Father);

    public Sex? SexOfChildren => Either(Sons, Sex.Male, Daughters, Sex.Female);

    public Answer? AboutChildren()
    {
        if (LastYear.IsMatch(words))
            return Answer.Births;

        // "Born alive" says nothing of who is still alive.
        var rest = Born.Replace(words, " ");
        if (Dead.IsMatch(rest))
            return Answer.Dead;
        if (Living.IsMatch(rest))
            return Answer.Surviving;

        return Born.IsMatch(words) ? Answer.Born : null;
    }

    public Answer? AboutParent()
    {
        if (IsYesOrNo)
            return Yes.Contains(heading.Folded) ? Answer.Alive : Answer.Dead;
        if (Unknown.IsMatch(words))
            return Answer.Unknown;

        var saysDead = Dead.IsMatch(words);
        if (saysDead == Living.IsMatch(words))
            return null;

        return saysDead == Denied.IsMatch(words) ? Answer.Alive : Answer.Dead;
    }

    private T? Either<T>(Regex one, T ofOne, Regex other, T ofOther)
        where T : struct
    {
        var namesOne = one.IsMatch(words);
        if (namesOne == other.IsMatch(words))
            return null;

        return namesOne ? ofOne : ofOther;
    }
}
