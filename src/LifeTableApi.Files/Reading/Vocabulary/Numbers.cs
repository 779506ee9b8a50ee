using System.Collections.Frozen;
using System.Text.RegularExpressions;

namespace LifeTableApi.Files.Reading.Vocabulary;

/// <summary>Reads numbers, and the marks that stand for a missing one, however a country writes them.</summary>
internal static partial class Numbers
{
    // Longer text is a sentence, and is spared the patterns.
    private const int LongestNumber = 60;

    // A double holds every whole number of this many digits exactly.
    private const int ExactDigits = 15;

    private const int DigitsInGroup = 3;

    private static readonly FrozenSet<string> MissingMarks = Lexicon.Words(WordList.Missing);
    private static readonly int LongestMissingMark = MissingMarks.Max(mark => mark.Length);

    /// <summary>Blank, or a mark such as ".." or "n/a".</summary>
    public static bool IsMissing(string text)
    {
        if (text.Length > LongestMissingMark)
            return false;

        var folded = Folding.Fold(text);
        return folded.Length == 0 || MissingMarks.Contains(folded);
    }

    public static bool IsDash(string text) => Folding.Fold(text) == "-";

    public static bool IsNumber(string text) => Parse(text) is not null;

    public static WrittenNumber? Parse(string text)
    {
        if (text.Length is 0 or > LongestNumber)
            return null;
        if (Plain(text) is { } plain)
            return plain;

        var unmarked = Folding.WithoutNoteMark(Folding.KeepingCase(text));
        return unmarked switch
        {
            [.. var share, '%'] => Share(share, per: 100),
            [.. var share, '‰'] => Share(share, per: 1000),
            _ => Plain(unmarked) ?? Grouped(unmarked),
        };
    }

    /// <summary>Digits with at most one mark, and perhaps a sign or an exponent.</summary>
    private static WrittenNumber? Plain(string text)
    {
        var markAt = text.AsSpan().IndexOfAny('.', ',');
        if ((ShortDecimal(text, markAt) ?? AnyDecimal(text)) is not { } value)
            return null;
        if (markAt < 0)
            return new WrittenNumber(value);

        return MayMarkThousands(text, markAt, value)
            ? new WrittenNumber(value, AmbiguousMark: text[markAt])
            : new WrittenNumber(value, DecimalMark: text[markAt]);
    }

    /// <summary>True of 1.234, but not of 0.234, 1234.567 or 1.2e3.</summary>
    private static bool MayMarkThousands(string text, int markAt, double value) =>
        text.Length - markAt - 1 == DigitsInGroup
        && Math.Abs(value) is >= 1 and < 1000
        && text[0] != '0'
        && !text.AsSpan(markAt).ContainsAny('e', 'E');

    /// <summary>
    /// The quick way for most numbers: the digits over a power of ten. Both are exact as doubles, so the quotient is
    /// correctly rounded (Clinger).
    /// </summary>
    private static double? ShortDecimal(string text, int markAt)
    {
        var hasMark = markAt >= 0;
        var digitCount = hasMark ? text.Length - 1 : text.Length;
        if (text.Length > ExactDigits || digitCount == 0)
            return null;

        long digits = 0;
        long powerOfTen = 1;
        for (var i = 0; i < text.Length; i++)
        {
            if (i == markAt)
                continue;
            if (!char.IsAsciiDigit(text[i]))
                return null;

            digits = 10 * digits + text[i] - '0';
            if (hasMark && i > markAt)
                powerOfTen *= 10;
        }
        return (double)digits / powerOfTen;
    }

    private static double? AnyDecimal(string text)
    {
        var withPoint = text.Replace(',', '.');
        var isNumber = double.TryParse(withPoint, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        return isNumber && double.IsFinite(value) ? value : null;
    }

    /// <summary>The number before % or ‰, whose mark is always the decimal one.</summary>
    private static WrittenNumber? Share(string text, int per) =>
        Plain(text.TrimEnd().Replace(',', '.')) is { } share ? new WrittenNumber(share.Value / per) : null;

    /// <summary>A number with marks between its thousands, such as 1 234 or 1.234.567,8.</summary>
    private static WrittenNumber? Grouped(string text)
    {
        var match = GroupedDigits().Match(text);
        if (!match.Success)
            return null;

        var thousandsMark = match.Groups["thousands"].Value;
        var ungrouped = text.Replace(thousandsMark, "").Replace(',', '.');
        var value = double.Parse(ungrouped, CultureInfo.InvariantCulture);
        return new WrittenNumber(value, DecimalMarkBeside(thousandsMark[0], text));
    }

    private static char DecimalMarkBeside(char thousandsMark, string text)
    {
        if (thousandsMark is '.' or ',')
            return WrittenNumber.OtherMark(thousandsMark);

        var markAt = text.AsSpan().IndexOfAny('.', ',');
        return markAt < 0 ? WrittenNumber.NoMark : text[markAt];
    }

    [GeneratedRegex(
        """
            ^[-+]? [1-9][0-9]{0,2}
            (?<thousands>[ .,']) [0-9]{3} (?: \k<thousands> [0-9]{3} )*
            (?: (?!\k<thousands>) [.,] [0-9]+ )?$    # decimals, after a different mark
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex GroupedDigits();
}
