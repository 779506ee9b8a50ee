namespace LifeTableApi.Files.Reading.Cells;

/// <summary>Names columns and cells as a spreadsheet does.</summary>
internal static class CellNames
{
    private const int Letters = 26;

    /// <summary>A for column 0, AA for column 26.</summary>
    public static string Letter(int column)
    {
        var last = (char)('A' + column % Letters);
        return column < Letters ? last.ToString() : Letter(column / Letters - 1) + last;
    }

    public static string Of(int column, Row row) => Of(row.PlaceOf(column));

    private static string Of(CellPlace place) =>
        Letter(place.Column) + place.Row.ToString(CultureInfo.InvariantCulture);
}
