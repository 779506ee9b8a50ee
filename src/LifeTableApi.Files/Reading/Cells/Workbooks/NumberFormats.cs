using System.Text.RegularExpressions;

namespace LifeTableApi.Files.Reading.Cells.Workbooks;

/// <summary>What a cell's format makes of the number stored in it.</summary>
internal enum NumberStyle
{
    Plain,
    Percent,
    Date,
}

/// <summary>Reads Excel's number formats (ECMA-376, part 1, 18.8.30 and 18.8.31).</summary>
internal static partial class NumberFormats
{
    public static NumberStyle OfBuiltIn(int id) =>
        id switch
        {
            9 or 10 => NumberStyle.Percent,
            (>= 14 and <= 22) or (>= 45 and <= 47) => NumberStyle.Date,
            _ => NumberStyle.Plain,
        };

    public static NumberStyle Of(string? format)
    {
        var codes = Literals().Replace(format ?? "", "");
        if (codes.Contains('%'))
            return NumberStyle.Percent;

        return DateCodes().IsMatch(codes) ? NumberStyle.Date : NumberStyle.Plain;
    }

    [GeneratedRegex("""  "[^"]*" | \[[^\]]*\] | [\\_*]. | ;.*  """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Literals();

    [GeneratedRegex(@"^\W*[dmyhs]([dmyhs\W]|AM/PM)*$", RegexOptions.IgnoreCase)]
    private static partial Regex DateCodes();
}
