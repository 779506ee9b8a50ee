using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Regions;

/// <summary>Matches the names that options give to columns.</summary>
internal static class ColumnNames
{
    // A name as short as a symbol must match in case too, since lx is not Lx.
    private const int LongestSymbol = 3;

    /// <summary>Whether the name is the column's letter or one of its headings.</summary>
    public static bool Match(string name, int column, IEnumerable<string> headings) =>
        name == CellNames.Letter(column) || headings.Any(heading => IsSpellingOf(name, heading));

    /// <summary>The column that has the name in one of some rows, or else as its letter; null if none has.</summary>
    public static int? Find(string name, IReadOnlyList<Row> header, int width)
    {
        for (var column = 0; column < width; column++)
        {
            if (header.Any(row => row.HasSeveralTexts && Folding.Fold(row[column].Text) == Folding.Fold(name)))
                return column;
        }
        return CellRange.ColumnOf(name) is { } lettered && lettered < width ? lettered : null;
    }

    private static bool IsSpellingOf(string name, string heading) =>
        name.Length <= LongestSymbol
            ? Folding.KeepingCase(name) == Folding.KeepingCase(heading)
            : Folding.Fold(name) == Folding.Fold(heading);
}
