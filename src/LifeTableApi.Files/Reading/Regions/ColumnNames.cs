using LifeTableApi.Files.Reading.Cells;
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

    private static bool IsSpellingOf(string name, string heading) =>
        name.Length <= LongestSymbol
            ? Folding.KeepingCase(name) == Folding.KeepingCase(heading)
            : Folding.Fold(name) == Folding.Fold(heading);
}
