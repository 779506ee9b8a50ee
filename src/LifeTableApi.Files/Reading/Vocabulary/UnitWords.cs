using System.Text.RegularExpressions;

namespace LifeTableApi.Files.Reading.Vocabulary;

/// <summary>Finds the unit of a rate or a count in folded text.</summary>
internal static class UnitWords
{
    // The first match wins, so that "pour cent mille" is not "pour cent".
    private static readonly (double Per, Regex Words)[] ByPrecedence =
    [
        (1000, Lexicon.Pattern(PatternList.PerThousand)),
        (100_000, Lexicon.Pattern(PatternList.PerHundredThousand)),
        (10_000, Lexicon.Pattern(PatternList.PerTenThousand)),
        (100, Lexicon.Pattern(PatternList.PerHundred)),
    ];

    private static readonly Regex InThousands = Lexicon.Pattern(PatternList.InThousands);

    /// <summary>1000 for "por mil"; null where the text gives no unit.</summary>
    public static double? ReadPer(string folded)
    {
        foreach (var (per, words) in ByPrecedence)
        {
            if (words.IsMatch(folded))
                return per;
        }
        return null;
    }

    public static bool SayThousands(string folded) => InThousands.IsMatch(folded);
}
