using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Layout;

/// <summary>One column's heading on one row of a header, with the sex that it means beside its neighbours.</summary>
internal sealed record HeaderCell(int Level, Heading Heading, Sex? Sex);

/// <summary>Gives each column all the headings above it, from a header of any number of rows.</summary>
internal static class HeaderGrid
{
    /// <summary>For each column, top first.</summary>
    public static HeaderCell[][] Of(IReadOnlyList<Row> header, int width, int firstValue, int ageColumn)
    {
        var grid = header.Select(row => Enumerable.Range(0, width).Select(c => row[c].Text).ToArray()).ToArray();
        var startsSpan = new bool[width];
        for (var level = 0; level < grid.Length; level++)
        {
            var row = grid[level];
            var below = grid[(level + 1)..];
            if (below.Length > 0 && !SpreadOverRepeats(row, below[^1], firstValue, ageColumn))
                SpreadRight(row, below, startsSpan, firstValue, ageColumn);
            for (var c = 1; c < width; c++)
                startsSpan[c] |= row[c] != row[c - 1];
        }

        var levels = grid.Select(Cells).ToArray();
        return
        [
            .. Enumerable.Range(0, width).Select(c => levels.Select(level => level[c]).OfType<HeaderCell>().ToArray()),
        ];
    }

    /// <summary>Where the lowest row repeats (Male, Female, Male, Female) under one label each time, that label covers the repeat, even if centred.</summary>
    private static bool SpreadOverRepeats(string[] row, string[] lowest, int firstValue, int ageColumn)
    {
        var agesRepeat = lowest[ageColumn].Length > 0 && lowest.Count(text => text == lowest[ageColumn]) > 1;
        var columns = Enumerable
            .Range(0, row.Length)
            .Where(c => (agesRepeat ? c >= ageColumn : c >= firstValue && c != ageColumn) && lowest[c].Length > 0)
            .ToArray();
        if (columns.Length == 0)
            return false;
        var starts = Enumerable
            .Range(0, columns.Length)
            .Where(i => lowest[columns[i]] == lowest[columns[0]])
            .Append(columns.Length)
            .ToArray();
        var repeats = starts.Zip(starts.Skip(1), (from, to) => columns[from..to]).ToArray();
        if (repeats.Length < 2 || !repeats.All(repeat => repeat.Count(c => row[c].Length > 0) == 1))
            return false;
        foreach (var repeat in repeats)
        {
            var label = row[repeat.First(c => row[c].Length > 0)];
            foreach (var c in repeat)
                row[c] = label;
        }
        return true;
    }

    /// <summary>A merged cell's text is in its first column. It covers those to its right that have a heading below.</summary>
    private static void SpreadRight(string[] row, string[][] below, bool[] startsSpan, int firstValue, int ageColumn)
    {
        bool HasBelow(int c) => below.Any(lower => lower[c].Length > 0);
        for (var c = firstValue + 1; c < row.Length; c++)
        {
            if (
                row[c].Length == 0
                && c != ageColumn
                && c - 1 != ageColumn
                && !startsSpan[c]
                && HasBelow(c)
                && HasBelow(c - 1)
            )
            {
                row[c] = row[c - 1];
            }
        }
    }

    private static HeaderCell?[] Cells(string[] row, int level)
    {
        var headings = row.Where(text => text.Length > 0).Distinct().ToDictionary(text => text, Heading.Parse);
        var lettered = headings.Keys.Count(text => SexLetters.Read(text, headings.Keys) is Sex.Male or Sex.Female) >= 2;
        var bySex = lettered || headings.Values.Any(heading => heading.Sex is Sex.Male or Sex.Female);
        return
        [
            .. row.Select(text =>
                !headings.TryGetValue(text, out var heading)
                    ? null
                    : new HeaderCell(
                        level,
                        heading,
                        heading.Sex
                            ?? (lettered ? SexLetters.Read(text, headings.Keys) : null)
                            ?? (bySex && heading.IsTotal ? Sex.Both : null)
                    )
            ),
        ];
    }
}
