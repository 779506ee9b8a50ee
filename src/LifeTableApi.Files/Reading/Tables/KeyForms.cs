using System.Text.RegularExpressions;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Tables;

/// <summary>The ways in which two files may write the same value of a key.</summary>
internal static partial class KeyForms
{
    /// <summary>Each brings a value to what is compared. The most faithful comes first.</summary>
    public static IReadOnlyList<Func<string, string>> All { get; } = [KeySurvey.Comparable, Bare, Name, Code, Year];

    /// <summary>"St. John's (1)" is "St Johns", and "2020.0" is "2020".</summary>
    private static string Bare(string value)
    {
        var unmarked = ZeroDecimals().Replace(Folding.WithoutNoteMark(value), "");
        return string.Concat(KeySurvey.Comparable(unmarked).Where(char.IsLetterOrDigit));
    }

    /// <summary>"15 Pará" is "Pará".</summary>
    private static string Name(string value) => Bare(CodeBesideName().Replace(value, ""));

    /// <summary>"15 Pará" is "15".</summary>
    private static string Code(string value)
    {
        var match = CodeBesideName().Match(value);
        return Bare(match.Success ? match.Groups["code"].Value : value);
    }

    /// <summary>"1 July 2020" and "Total 2020" are "2020".</summary>
    private static string Year(string value) => Heading.Parse(value).Year?.Replace(" ", "") ?? Bare(value);

    [GeneratedRegex(@"(?<=^[0-9]+)[.,]0$")]
    private static partial Regex ZeroDecimals();

    [GeneratedRegex(
        @"^\[?(?<code>[A-Z]{0,3}[0-9]+)\]?[ .:_-]+(?=\p{L})|(?<=\p{L}) *[(\[](?<code>[A-Z]{0,3}[0-9]+)[)\]]$"
    )]
    private static partial Regex CodeBesideName();
}
