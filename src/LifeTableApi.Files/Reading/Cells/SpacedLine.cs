using System.Text.RegularExpressions;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Cells;

/// <summary>
/// Splits a line whose columns are set apart by blanks alone, as the Human Mortality Database writes them and a PDF
/// pastes. A line that is neither data nor a header stays whole, as a title.
/// </summary>
internal static partial class SpacedLine
{
    // As in "De 28 días a menos de 1 año".
    private const int MostWordsInAge = 8;

    // Between wide gaps, text of this length or more is part of a title.
    private const int TitlePartLength = 40;

    // The "de" of "Grupo de edad".
    private const int LongestLinkingWord = 2;

    private static readonly Regex SwallowedValue = Lexicon.Compile(
        $"""
        (?x) [0-9+] [ ] [0-9]    # two numbers with only a blank between them
        | [ ] [-.]+ $            # a mark for no value
        | ^ (?i-x:{Lexicon.AnyOf(PatternList.RowLabelStart)}) \S* [ ] .* [0-9]
        """
    );

    private static readonly HashSet<string> LastWordsOfAge =
    [
        .. Lexicon.Words(WordList.Years),
        .. Lexicon.Words(WordList.Above),
    ];

    public static Cell[] Split(string line)
    {
        if (line.Contains('"') && AsQuotedFields(line) is { } fields)
            return fields;

        var words = line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)
            .Select(word => Cell.Trim(word).ToString())
            .Where(word => word.Length > 0)
            .ToArray();
        if (words.Length == 0)
            return [];

        var texts = AsData(words) ?? AsHeader(line, words) ?? [line.Trim()];
        return Array.ConvertAll(texts, text => Cell.Trimmed(text));
    }

    /// <summary>As R writes them: every text is quoted, so that a blank outside quotes always ends a field.</summary>
    private static Cell[]? AsQuotedFields(string line)
    {
        var fields = Field().Matches(line).Select(match => match.Value).ToArray();
        var isEveryTextQuoted = fields.All(field =>
            field is ['"', .., '"'] or "TRUE" or "FALSE" || Numbers.IsNumber(field) || Numbers.IsMissing(field)
        );
        return isEveryTextQuoted ? Array.ConvertAll(fields, field => Cell.Trimmed(field.Replace("\\\"", "\""))) : null;
    }

    /// <summary>A line of data has an age, and ends in a value.</summary>
    private static string[]? AsData(string[] words)
    {
        var endsInValue = words.Length > 1 && (Numbers.IsNumber(words[^1]) || Numbers.IsMissing(words[^1]));
        if (!endsInValue || !words.Any(word => word.Any(char.IsAsciiDigit)))
            return null;

        // An age of several words, such as "5 a 9 años", is one cell. The longest reading wins.
        for (var length = Math.Min(MostWordsInAge, words.Length - 1); length > 1; length--)
        {
            var label = string.Join(' ', words[..length]);
            if (!SwallowedValue.IsMatch(label) && !RunsPastAge(words[..length]) && IsRowLabel(label))
                return [label, .. words[length..]];
        }
        return words.SkipLast(1).Any(IsRowLabel) ? words : null;
    }

    /// <summary>In "Menos de 1 año 20" and "70 y más 600", the age is complete before the last number.</summary>
    private static bool RunsPastAge(string[] words) =>
        words is [.. var start, var word, var last]
        && Numbers.IsNumber(last)
        && start.Any(text => text.Any(char.IsAsciiDigit))
        && LastWordsOfAge.Contains(Folding.Fold(word));

    private static string[]? AsHeader(string line, string[] words)
    {
        var aligned = WideGap().Split(line.Trim());
        if (aligned.Length == 1)
            return AsHeaderWithSingleBlanks(words);

        var isHeader = aligned.Any(IsAgeHeading) && aligned.All(text => text.Length < TitlePartLength);
        return isHeader ? aligned : null;
    }

    /// <summary>Such a header is known by its age heading, followed only by the names of columns.</summary>
    private static string[]? AsHeaderWithSingleBlanks(string[] words)
    {
        var ageWord = Array.FindLastIndex(words, IsAgeHeading);
        if (ageWord < 0)
            return null;

        var columnNames = words[(ageWord + 1)..];
        if (columnNames.Length == 0 || !columnNames.All(word => Heading.Parse(word).NamesColumn))
            return null;

        var hasThreeWords = ageWord >= 2 && words[ageWord - 1].Length <= LongestLinkingWord;
        var firstWord = hasThreeWords ? ageWord - 2 : ageWord;
        var ageHeading = string.Join(' ', words[firstWord..(ageWord + 1)]);
        return [.. words[..firstWord], ageHeading, .. columnNames];
    }

    private static bool IsRowLabel(string text) => AgeLabels.Parse(text).Kind != AgeKind.None;

    private static bool IsAgeHeading(string text) => Heading.Parse(text).IsAgeHeading;

    [GeneratedRegex(
        """ "(\\.|""|[^"\\])*"(?!\S) | \S+ """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Field();

    [GeneratedRegex(@"\s{2,}|\t")]
    private static partial Regex WideGap();
}
