using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Sources;

/// <summary>A cell's trimmed text, and its number when a workbook stored it as one.</summary>
internal readonly record struct Cell(string Text, double Number = double.NaN)
{
    public static readonly Cell Empty = new("");

    public bool IsEmpty => Text.Length == 0;

    public bool IsMissing => Numbers.IsMissing(Text);

    public bool IsNumber => ReadNumber() is not null;

    public WrittenNumber? ReadNumber() => double.IsFinite(Number) ? new WrittenNumber(Number) : Numbers.Parse(Text);

    /// <summary>Drops what surrounds a value without being part of it: blanks of any kind, quotes, and a spreadsheet's marks for text.</summary>
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || (char.IsAsciiLetterOrDigit(text[0]) && char.IsAsciiLetterOrDigit(text[^1])))
            return text;
        text = text.Trim().Trim("\uFEFF\u200B\u200E\u200F\u001A\0").Trim();
        if (text is ['=', '"', .., '"'])
            text = text[1..];
        if (text is ['"', .., '"'] or ['\'', .., '\''])
            return text[1..^1].Trim();
        return text is ['\'', '=' or '+' or '-' or '@' or (>= '0' and <= '9'), ..] ? text[1..] : text;
    }

    public static string Letter(int column) =>
        column < 26 ? ((char)('A' + column)).ToString() : Letter(column / 26 - 1) + Letter(column % 26);

    public static string Name(int column, int row) => Letter(column) + row.ToString(CultureInfo.InvariantCulture);
}

/// <param name="Number">From 1, as a spreadsheet counts.</param>
internal readonly record struct Row(int Number, Cell[] Cells)
{
    public Cell this[int column] => (uint)column < (uint)Cells.Length ? Cells[column] : Cell.Empty;

    public IEnumerable<string> Texts => Cells.Where(cell => !cell.IsEmpty).Select(cell => cell.Text);
}

/// <summary>Sees each row of a text file before its cells are made, and may consume it there.</summary>
internal sealed class RowSkimmer
{
    public delegate ReadOnlySpan<char> Fields(int column);

    public Func<Fields, bool>? Consumes { get; set; }
}

/// <param name="Name">Null for a text file.</param>
/// <param name="Rows">Read once, in order. Empty rows are left out.</param>
internal sealed record Sheet(
    string? Name,
    IEnumerable<Row> Rows,
    string? AssumedEncoding = null,
    RowSkimmer? Skimmer = null
);
