using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Cells;

/// <summary>A cell's trimmed text, and its number when a workbook stored it as one.</summary>
internal readonly record struct Cell(string Text, double StoredNumber = double.NaN)
{
    public static readonly Cell Empty = new("");

    // The byte order mark, the zero-width space, the two marks of direction, DOS's end of file, and null.
    private const string Invisible = "\uFEFF\u200B\u200E\u200F\u001A\0";

    public bool IsEmpty => Text.Length == 0;

    /// <summary>Empty, a mark for no value, or an error.</summary>
    public bool IsMissing => Numbers.IsMissing(Text) || IsError;

    /// <summary>A formula's error, such as #DIV/0! or #N/A, in any language.</summary>
    public bool IsError => Text is ['#', .., '!' or '?'] or "#N/A" or "#N/D" or "#NV";

    /// <summary>Written or formatted with % or ‰, so that its number is a proportion whatever a heading says.</summary>
    public bool IsShare => Text is [.., '%' or '‰'] && IsNumber;

    public bool IsNumber => ReadNumber() is not null;

    public static Cell Of(double number) => new(number.ToString(CultureInfo.InvariantCulture), number);

    public static Cell Of(DateTime date) => new(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture));

    public static Cell OfPercent(double share) =>
        new(share.ToString("0.############%", CultureInfo.InvariantCulture), share);

    public static Cell OfStored(string text) => ParseStored(text) is { } number ? Of(number) : Trimmed(text);

    public static Cell OfIsoDate(string text) => Trimmed(text.Split('T')[0]);

    /// <summary>
    /// A number as a format's specification has it written, with a decimal point. Null for other text.
    /// </summary>
    public static double? ParseStored(ReadOnlySpan<char> text)
    {
        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        return isNumber && double.IsFinite(number) ? number : null;
    }

    public static Cell Trimmed(ReadOnlySpan<char> text) => new(Trim(text).ToString());

    /// <summary>
    /// Drops what surrounds a value without being part of it: blanks, quotes, and a spreadsheet's marks for text.
    /// </summary>
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text)
    {
        var isPlain = text.IsEmpty || (char.IsAsciiLetterOrDigit(text[0]) && char.IsAsciiLetterOrDigit(text[^1]));
        if (isPlain)
            return text;

        text = text.Trim().Trim(Invisible).Trim();

        // ="1-4" and '1-4 keep a spreadsheet from making a date or a formula of the text.
        return text switch
        {
            ['=', '"', .. var quoted, '"'] => quoted.Trim(),
            ['"', .. var quoted, '"'] => quoted.Trim(),
            ['\'', .. var quoted, '\''] => quoted.Trim(),
            ['\'', '=' or '+' or '-' or '@' or (>= '0' and <= '9'), ..] => text[1..],
            _ => text,
        };
    }

    public string TextUpTo(int length) => Text.Length > length ? Text[..length] : Text;

    public WrittenNumber? ReadNumber() =>
        double.IsFinite(StoredNumber) ? new WrittenNumber(StoredNumber) : Numbers.Parse(Text);
}
