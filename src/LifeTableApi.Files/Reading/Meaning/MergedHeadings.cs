using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Meaning;

/// <summary>
/// Repeats a heading over all the columns that it covers. A file keeps a merged cell's text in only one of them.
/// </summary>
internal static class MergedHeadings
{
    /// <summary>The header's texts, by row and column.</summary>
    public static string[][] Spread(IReadOnlyList<Row> header, int width, SheetProfile profile)
    {
        var grid = header.Select(row => TextsOf(row, width)).ToArray();
        if (grid.Length < 2)
            return grid;

        var repeats = Repeats(lowest: grid[^1], profile);

        // A heading never reaches across the edge of one above it.
        var startsSpan = new bool[width];
        for (var level = 0; level < grid.Length - 1; level++)
        {
            var row = grid[level];
            if (HasOneLabelForEach(row, repeats))
                SpreadOver(row, repeats);
            else
                SpreadRight(row, below: grid[(level + 1)..], startsSpan, profile);

            for (var column = 1; column < width; column++)
                startsSpan[column] |= row[column] != row[column - 1];
        }
        SpreadUnits(grid, profile);
        return grid;
    }

    /// <summary>Below a row of years or sexes, a measure or a unit may be written under the first alone.</summary>
    private static void SpreadUnits(string[][] grid, SheetProfile profile)
    {
        var lowest = grid[^1];
        for (var column = 1; column < lowest.Length; column++)
        {
            if (lowest[column].Length > 0 || !DiffersOnlyBySexOrYear(column))
                continue;

            var left = Heading.Parse(lowest[column - 1]);
            if (left.NamesMeasure || left.IsUnit || left.Per is not null)
                lowest[column] = left.Text;
        }

        bool DiffersOnlyBySexOrYear(int column) =>
            IsUnderSexOrYear(column)
            && IsUnderSexOrYear(column - 1)
            && grid[..^2].All(row => row[column] == row[column - 1]);

        bool IsUnderSexOrYear(int column) =>
            profile.MayHoldValues(column)
            && grid[^2][column].Length > 0
            && Heading.Parse(grid[^2][column]).IsOnlySexOrYear;
    }

    private static string[] TextsOf(Row row, int width) =>
        [.. Enumerable.Range(0, width).Select(column => row[column].Text)];

    /// <summary>
    /// The columns of the lowest row, cut wherever its first heading comes again: Male, Female | Male, Female.
    /// </summary>
    private static List<List<int>> Repeats(string[] lowest, SheetProfile profile)
    {
        var ageHeading = lowest[profile.AgeColumn];
        var agesRepeat = ageHeading.Length > 0 && lowest.Count(text => text == ageHeading) > 1;

        List<List<int>> repeats = [];
        for (var column = 0; column < lowest.Length; column++)
        {
            var takesPart = agesRepeat ? column >= profile.AgeColumn : profile.MayHoldValues(column);
            if (!takesPart || lowest[column].Length == 0)
                continue;

            if (repeats.Count == 0 || lowest[column] == lowest[repeats[0][0]])
                repeats.Add([]);

            repeats[^1].Add(column);
        }
        return repeats;
    }

    private static bool HasOneLabelForEach(string[] row, List<List<int>> repeats) =>
        repeats.Count > 1 && repeats.All(repeat => repeat.Count(column => row[column].Length > 0) == 1);

    /// <summary>Each label covers its repeat, even if it is centred above it.</summary>
    private static void SpreadOver(string[] row, List<List<int>> repeats)
    {
        foreach (var repeat in repeats)
        {
            var label = repeat.Select(column => row[column]).First(text => text.Length > 0);
            foreach (var column in repeat)
                row[column] = label;
        }
    }

    /// <summary>A text covers the empty cells to its right, for as long as they have a heading below.</summary>
    private static void SpreadRight(string[] row, string[][] below, bool[] startsSpan, SheetProfile profile)
    {
        for (var column = 1; column < row.Length; column++)
        {
            if (row[column].Length == 0 && !startsSpan[column] && IsHeadedBelow(column) && IsHeadedBelow(column - 1))
                row[column] = row[column - 1];
        }

        bool IsHeadedBelow(int column) => profile.MayHoldValues(column) && below.Any(lower => lower[column].Length > 0);
    }
}
