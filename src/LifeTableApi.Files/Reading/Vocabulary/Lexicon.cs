using System.Collections.Frozen;
using System.Text.RegularExpressions;

namespace LifeTableApi.Files.Reading.Vocabulary;

/// <summary>
/// Merges each list of words across all the languages. The work is slow: keep the result in a static field.
/// </summary>
internal static partial class Lexicon
{
    private const string NoLetterBefore = "(?<![a-z])";
    private const string NoLetterAfter = "(?![a-z])";

    public static FrozenSet<string> Words(WordList list) =>
        LanguageFile.All.SelectMany(language => language.Words.GetValueOrDefault(list, [])).ToFrozenSet();

    /// <summary>Finds any entry of the list in folded text.</summary>
    public static Regex Pattern(PatternList list) => Compile(AnyOf(list));

    public static Regex Compile(string pattern)
    {
        var compiling = PatternCompiling.IsOn ? RegexOptions.Compiled : RegexOptions.None;
        return new Regex(pattern, RegexOptions.CultureInvariant | compiling);
    }

    /// <summary>The list as one group, to be part of a larger regular expression.</summary>
    public static string AnyOf(PatternList list)
    {
        var entries = LanguageFile.All.SelectMany(language => language.Patterns.GetValueOrDefault(list, []));
        return $"(?:{string.Join('|', entries.Distinct().Select(Expand))})";
    }

    /// <summary>
    /// Each month's number, from 1, by its first three letters. Where two months share them, the earlier.
    /// </summary>
    public static FrozenDictionary<string, int> Months()
    {
        Dictionary<string, int> numbers = [];
        foreach (var language in LanguageFile.All)
        {
            foreach (var (index, name) in (language.Months ?? []).Index())
                numbers.TryAdd(name, index + 1);
        }
        return numbers.ToFrozenDictionary();
    }

    private static string Expand(string entry)
    {
        if (entry.StartsWith('<'))
            entry = NoLetterBefore + entry[1..];
        if (entry.EndsWith('>'))
            entry = entry[..^1] + NoLetterAfter;

        return ListReference().Replace(entry, ReferredList);
    }

    private static string ReferredList(Match reference) =>
        AnyOf(Enum.Parse<PatternList>(reference.Groups["list"].Value, ignoreCase: true));

    [GeneratedRegex(@"\{(?<list>[a-z][a-zA-Z]+)\}")]
    private static partial Regex ListReference();
}
