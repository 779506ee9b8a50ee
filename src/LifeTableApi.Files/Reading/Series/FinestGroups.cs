using LifeTableApi.Files.Reading.Regions;

namespace LifeTableApi.Files.Reading.Series;

/// <summary>Finds the table among rows that also have broad groups across it, such as 0-17, 15-49 and 18+.</summary>
internal static class FinestGroups
{
    /// <summary>
    /// The rows outside the longest chain of groups that runs from the youngest age to the oldest. None if there is no
    /// such chain, or if a group comes twice, which is the sign of two tables.
    /// </summary>
    /// <param name="rows">Sorted by age and then by reach.</param>
    public static List<AgeRow> Surplus(List<AgeRow> rows)
    {
        var spans = rows.ConvertAll(row => (row.Label.Start, Reach: AgeGroups.Reach(row.Label)));
        if (spans.Distinct().Count() < spans.Count)
            return [];

        Dictionary<int, List<AgeRow>> chainsByEnd = new() { [spans[0].Start] = [] };
        foreach (var (row, (start, reach)) in rows.Zip(spans))
        {
            if (!chainsByEnd.TryGetValue(start, out var chain))
                continue;
            if (!chainsByEnd.TryGetValue(reach, out var rival) || rival.Count <= chain.Count)
                chainsByEnd[reach] = [.. chain, row];
        }

        if (!chainsByEnd.TryGetValue(spans.Max(span => span.Reach), out var finest))
            return [];

        // A chain of a few broad groups may be whole only because the table proper has lost a row.
        List<AgeRow> surplus = [.. rows.Except(finest)];
        return surplus.TrueForAll(row => AgeGroups.AnyStartsInside(row.Label, finest)) ? surplus : [];
    }
}
