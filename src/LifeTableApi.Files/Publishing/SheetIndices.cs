using LifeTableApi.Files.Writing;

namespace LifeTableApi.Files.Publishing;

/// <summary>
/// A plain sheet puts the indices of age reporting on the first row of ages. A book gives them a table.
/// </summary>
internal static class SheetIndices
{
    private static readonly string[] Names =
    [
        "whipple",
        "myers",
        "myersPas",
        "bachi",
        "ageScore",
        "sexScore",
        "ageSexIndex",
    ];

    /// <summary>The item's indices and then its rows of ages; or the item itself, if it doesn't have both.</summary>
    public static IEnumerable<ReportItem> SetApart(ReportItem item)
    {
        if (!item.Columns.ContainsKey(FigureColumn.Age) || !item.Columns.ContainsKey(Names[0]))
            return [item];

        var indices = Names.ToDictionary(name => name, name => item.Columns[name][..1]);
        var byAge = item.Columns.ExceptBy(Names, column => column.Key).ToDictionary();
        return [item with { Columns = indices }, item with { Columns = byAge }];
    }
}
