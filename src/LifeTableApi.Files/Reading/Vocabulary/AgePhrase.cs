using System.Collections.Frozen;
using System.Text.RegularExpressions;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Files.Reading.Vocabulary;

/// <summary>
/// Reads an age group from numbers and words, such as "de 5 a 9 anos". One unknown word makes it no age.
/// </summary>
internal sealed partial class AgePhrase
{
    // An open group may be written with a nominal end, as in 85-999.
    private const int HighestNominalEnd = 999;

    // A number of more digits than a year's is no age and no date. It is held as the highest, so that it
    // can't overflow.
    private const int MostDigits = 4;
    private const int HighestNumber = 9999;

    private const int MonthLetters = 3;

    private static readonly FrozenSet<string> Below = Lexicon.Words(WordList.Below);
    private static readonly FrozenSet<string> UpTo = Lexicon.Words(WordList.UpTo);
    private static readonly FrozenSet<string> Above = Lexicon.Words(WordList.Above);
    private static readonly FrozenSet<string> Fillers = Lexicon.Words(WordList.Filler);
    private static readonly FrozenDictionary<string, int> Months = Lexicon.Months();
    private static readonly Regex One = Lexicon.Pattern(PatternList.One);

    private static readonly Regex TwoGroups = Lexicon.Compile(
        $"^(?<first>[0-9]+ ?- ?[0-9]+) ?(?:/|->|→|{Lexicon.AnyOf(PatternList.To)}) ?[0-9]+ ?- ?[0-9]+$"
    );

    private readonly List<int> numbers = [];
    private bool saysBelow;
    private bool saysUpTo;
    private bool saysAbove;
    private int? month;

    private AgePhrase() { }

    public static AgeLabel Parse(string folded)
    {
        var text = TimeOfDay().Replace(One.Replace(folded, "1"), "");
        if (OtherNumber().IsMatch(text))
            return AgeLabel.None;

        // A ratio's label may name both of its groups, as in "0-4 a 5-9".
        if (TwoGroups.Match(text) is { Success: true } groups)
            text = groups.Groups["first"].Value;

        var phrase = new AgePhrase { saysAbove = text.EndsWith('-') };
        foreach (Match token in Token().Matches(text))
        {
            if (!phrase.TryAdd(token.Value))
                return AgeLabel.None;
        }
        return phrase.Label();
    }

    private bool TryAdd(string token)
    {
        if (char.IsAsciiDigit(token[0]))
            numbers.Add(token.Length <= MostDigits ? int.Parse(token, CultureInfo.InvariantCulture) : HighestNumber);
        else if (Below.Contains(token))
            saysBelow = true;
        else if (UpTo.Contains(token))
            saysUpTo = true;
        else if (OpensGroup(token))
            saysAbove = true;
        else if (!Fillers.Contains(token))
            return TryAddMonth(token);

        return true;
    }

    /// <summary>Without its accent, the "älter" that follows an age is the "Alter" that comes before one.</summary>
    private bool OpensGroup(string token) => Above.Contains(token) && (numbers.Count > 0 || !Fillers.Contains(token));

    private bool TryAddMonth(string token)
    {
        if (token.Length < MonthLetters || !Months.TryGetValue(token[..MonthLetters], out var number))
            return false;

        month = number;
        return true;
    }

    private AgeLabel Label()
    {
        if (month is { } named)
            return DatedAges.OfNamedMonth(named, numbers);

        return numbers switch
        {
            [var age] => OfOneAge(age),
            [var from, var to] => OfRange(from, to),
            [var first, var second, var third] => DatedAges.OfThreeNumbers(first, second, third),
            _ => AgeLabel.None,
        };
    }

    private AgeLabel OfOneAge(int age)
    {
        if (age > AgeGrid.OldestAge)
            return AgeLabel.None;
        if (saysBelow)
            return age > 0 ? AgeLabel.Closed(0, age) : AgeLabel.None;
        if (saysUpTo)
            return AgeLabel.Closed(0, age + 1);

        return saysAbove ? AgeLabel.Open(age) : AgeLabel.From(age);
    }

    private AgeLabel OfRange(int from, int to)
    {
        if (from > AgeGrid.OldestAge || to < from || to > HighestNominalEnd)
            return AgeLabel.None;
        if (to > AgeGrid.OldestAge)
            return AgeLabel.Open(from);

        // "1 to under 5" ends where "1 to 4" does.
        var excludesLast = saysBelow && to > from;
        return AgeLabel.Closed(from, excludesLast ? to : to + 1);
    }

    [GeneratedRegex(
        """
            ^(?! [0-9]{2}\.[0-9]{2}\.[0-9]{4}$ )    # not a date with dots, but:
            (?: [-+]?[0-9]*[.,][0-9]                # a fraction
              | -[0-9]                              # a negative number
              | .*[0-9] (?:\.|e-?|[ ]) [0-9] )      # digits joined by a point, an exponent or only a blank
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex OtherNumber();

    [GeneratedRegex(@"[ t][0-9]{1,2}:[0-9]{2}.*$")]
    private static partial Regex TimeOfDay();

    [GeneratedRegex(@"[0-9]+|\p{L}+|[<>+&≤≥∞]")]
    private static partial Regex Token();
}
