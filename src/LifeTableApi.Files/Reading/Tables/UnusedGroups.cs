using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Regions;

namespace LifeTableApi.Files.Reading.Tables;

/// <summary>
/// A download may list the ages of all its tables for each one: 85+ beside 85, 86… and 95+. Those that a table doesn't
/// use are empty.
/// </summary>
internal static class UnusedGroups
{
    /// <summary>
    /// Where the oldest number is in an open group, the empty rows within it and the other empty open groups go.
    /// </summary>
    public static Run Dropped(Run run, int column)
    {
        if (!HasRivalEnds(run.Rows))
            return run;

        var filled = run.Rows.Where(row => row.Label.IsAge && row.Row[column].IsNumber).ToList();
        if (filled.Count == 0)
            return run;

        var lastStart = filled.Max(row => row.Label.Start);
        if (!filled.Exists(row => row.Label.IsOpen && row.Label.Start == lastStart))
            return run;

        return run with
        {
            Rows = [.. run.Rows.Where(row => !IsUnused(row))],
        };

        bool IsUnused(AgeRow row) =>
            row.Label.IsAge && (row.Label.IsOpen || row.Label.Start >= lastStart) && row.Row[column].IsMissing;
    }

    /// <summary>False of a table whose only open group is its last and oldest row.</summary>
    private static bool HasRivalEnds(List<AgeRow> rows)
    {
        for (var i = 1; i < rows.Count; i++)
        {
            var before = rows[i - 1].Label;
            var label = rows[i].Label;
            if (before.IsOpen || (label.IsOpen && label.Start <= before.Start))
                return true;
        }
        return false;
    }
}
