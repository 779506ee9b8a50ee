using System.Collections.Frozen;
using System.Text.RegularExpressions;
using LifeTableApi.Files.Reading.Sources;

namespace LifeTableApi.Files.Reading.Vocabulary;

/// <summary>A number as written. One like 1.234 has two readings: Value is the decimal one, and AmbiguousMark is its mark.</summary>
/// <param name="DecimalMark">The decimal mark that this spelling proves; '\0' if it proves none.</param>
internal readonly record struct WrittenNumber(double Value, char DecimalMark = '\0', char AmbiguousMark = '\0')
{
    public double ValueWith(char decimalMark) =>
        AmbiguousMark == '\0' || AmbiguousMark == decimalMark ? Value : Math.Round(Value * 1000);
}

internal static partial class Numbers
{
    private static readonly FrozenSet<string> MissingMarks = FrozenSet.Create(
        "",
        ".",
        "..",
        "...",
        "…",
        "-",
        "--",
        "---",
        ":",
        "?",
        "*",
        "x",
        "s",
        "c",
        "na",
        "n/a",
        "n.a.",
        "nd",
        "n/d",
        "n.d.",
        "s/d",
        "s/i",
        "nan",
        "null",
        "none",
        "inf",
        "#n/a",
        "#n/d",
        "#div/0!"
    );

    public static bool IsMissing(Cell cell) => cell.Text.Length <= 7 && MissingMarks.Contains(Folding.Fold(cell.Text));

    public static bool IsDash(Cell cell) => Folding.Fold(cell.Text) == "-";

    public static bool IsNumber(Cell cell) => Parse(cell) is not null;

    public static WrittenNumber? Parse(Cell cell)
    {
        if (double.IsFinite(cell.Number))
            return new(cell.Number);
        if (cell.Text.Length is 0 or > 60)
            return null;
        if (Plain(cell.Text) is { } plain)
            return plain;

        var text = Folding.WithoutNoteMark(Folding.KeepingCase(cell.Text));
        if (text is [.., '%' or '‰'])
        {
            return Plain(text[..^1].TrimEnd().Replace(',', '.')) is { } share
                ? new(share.Value / (text[^1] == '%' ? 100 : 1000))
                : null;
        }
        if (Plain(text) is { } unmarked)
            return unmarked;
        if (Grouped().Match(text) is not { Success: true } grouped)
            return null;

        var thousands = grouped.Groups["thousands"].Value[0];
        var value = double.Parse(
            text.Replace(thousands.ToString(), "").Replace(',', '.'),
            CultureInfo.InvariantCulture
        );
        return new(
            value,
            thousands switch
            {
                '.' => ',',
                ',' => '.',
                _ => text.Contains(',') ? ','
                : text.Contains('.') ? '.'
                : '\0',
            }
        );
    }

    /// <summary>Digits with at most one mark, and perhaps a sign or an exponent.</summary>
    private static WrittenNumber? Plain(string text)
    {
        var at = text.AsSpan().IndexOfAny('.', ',');
        var mark = at < 0 ? '\0' : text[at];
        if ((ShortDecimal(text, at) ?? AnyDecimal(text)) is not { } value)
            return null;
        var ambiguous =
            at > 0
            && text.Length - at == 4
            && Math.Abs(value) is >= 1 and < 1000
            && text[0] != '0'
            && !text.AsSpan(at).ContainsAny('e', 'E');
        return ambiguous ? new(value, AmbiguousMark: mark) : new(value, mark);
    }

    /// <summary>Up to 15 digits over a power of ten: both are exact as doubles, so the quotient is correctly rounded (Clinger).</summary>
    private static double? ShortDecimal(string text, int markAt)
    {
        if (text.Length > 15 || text.Length == (markAt < 0 ? 0 : 1))
            return null;
        long digits = 0,
            scale = 1;
        for (var i = 0; i < text.Length; i++)
        {
            if (i == markAt)
                continue;
            if (!char.IsAsciiDigit(text[i]))
                return null;
            digits = 10 * digits + text[i] - '0';
            if (markAt >= 0 && i > markAt)
                scale *= 10;
        }
        return (double)digits / scale;
    }

    private static double? AnyDecimal(string text) =>
        double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
        && double.IsFinite(value)
            ? value
            : null;

    [GeneratedRegex(
        @"^[-+]?[1-9][0-9]{0,2}(?<thousands>[ .,'])[0-9]{3}(?:\k<thousands>[0-9]{3})*(?:(?!\k<thousands>)[.,][0-9]+)?$"
    )]
    private static partial Regex Grouped();
}
