using System.Text.RegularExpressions;

namespace LifeTableApi.Files.Reading.Options;

/// <summary>A rectangle of a sheet, with its edges. Columns count from 0, and rows from 1.</summary>
public sealed partial record CellRange(int FirstColumn, int FirstRow, int LastColumn, int LastRow)
{
    private const int Letters = 26;

    /// <summary>From A5:H106, or with edges left open: A5:H, A:H, 5:106. Null if it is none of these.</summary>
    public static CellRange? Parse(string text)
    {
        var corners = Corners().Match(text.Replace("$", "").Trim().ToUpperInvariant());
        if (!corners.Success || corners.Value == ":")
            return null;

        var range = new CellRange(
            FirstColumn: ColumnOf(corners.Groups["left"].Value) ?? 0,
            FirstRow: RowOf(corners.Groups["top"].Value) ?? 1,
            LastColumn: ColumnOf(corners.Groups["right"].Value) ?? int.MaxValue,
            LastRow: RowOf(corners.Groups["bottom"].Value) ?? int.MaxValue
        );
        return range.FirstColumn <= range.LastColumn && range.FirstRow <= range.LastRow ? range : null;
    }

    /// <summary>0 for A; null for anything but one to three capital letters.</summary>
    internal static int? ColumnOf(string letters)
    {
        if (letters.Length is 0 or > 3 || !letters.All(char.IsAsciiLetterUpper))
            return null;

        return letters.Aggregate(0, (number, letter) => number * Letters + letter - 'A' + 1) - 1;
    }

    private static int? RowOf(string digits) =>
        digits.Length == 0 ? null : int.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex("^(?<left>[A-Z]{0,3})(?<top>[1-9][0-9]{0,8})?:(?<right>[A-Z]{0,3})(?<bottom>[1-9][0-9]{0,8})?$")]
    private static partial Regex Corners();
}
