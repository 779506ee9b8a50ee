using System.Text.RegularExpressions;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Files.Reading.Vocabulary;

/// <summary>Finds the words for each sex in folded text.</summary>
internal static class SexWords
{
    private static readonly Regex Male = Lexicon.Pattern(PatternList.Male);
    private static readonly Regex Female = Lexicon.Pattern(PatternList.Female);
    private static readonly Regex BothSexes = Lexicon.Pattern(PatternList.BothSexes);
    private static readonly Regex Total = Lexicon.Pattern(PatternList.Total);

    /// <summary>Null where the text names no sex, or each of the two.</summary>
    public static Sex? Read(string folded)
    {
        if (BothSexes.IsMatch(folded))
            return Sex.Both;

        var namesMales = Male.IsMatch(folded);
        var namesFemales = Female.IsMatch(folded);
        if (namesMales == namesFemales)
            return null;

        return namesMales ? Sex.Male : Sex.Female;
    }

    public static bool SayTotal(string folded) => Total.IsMatch(folded);

    /// <summary>What the text says besides a sex or a total.</summary>
    public static string RemoveFrom(string folded)
    {
        var rest = BothSexes.Replace(folded, "");
        rest = Total.Replace(rest, "");
        rest = Male.Replace(rest, "");
        return Female.Replace(rest, "");
    }
}
