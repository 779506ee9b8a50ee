using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Files.Reading.Series;

/// <summary>Consecutive five-year groups cut from a series. The last is not open.</summary>
/// <param name="Cells">The first cell of each group, or the one in it that is at fault.</param>
public sealed record FiveYearColumn(int[] Ages, double?[] Values, string?[] Cells)
{
    private const int Width = 5;

    public string? CellOf(int group) => Cells.ElementAtOrDefault(group);

    /// <summary>Narrower groups are added up.</summary>
    internal static FiveYearColumn OfCounts(AgeSeries series, int firstAge, int lastAge, WarningLog warnings)
    {
        if (series.UnknownAge > 0)
            warnings.Add(WarningCode.RowsIgnored, null, new AnswerRowMessages.UnknownAgeLeftOut());

        return Of(series, GroupsOf(series, firstAge, lastAge), warnings);
    }

    /// <summary>
    /// Shares can't be added up, so narrower groups stay as they are, for a request's rules to refuse.
    /// </summary>
    internal static FiveYearColumn OfShares(AgeSeries series, int firstAge, int lastAge, WarningLog warnings)
    {
        var rows = GroupsOf(series, firstAge, lastAge).SelectMany(group => group);
        return Of(series, [.. rows.Select(row => new[] { row })], warnings);
    }

    private static FiveYearColumn Of(AgeSeries series, List<int[]> groups, WarningLog warnings)
    {
        int[] starts = [.. groups.Select(rows => series.Ages[rows[0]])];
        if (groups.Sum(rows => rows.Length) < series.Ages.Length)
        {
            var lastAge = starts[^1] / Width * Width + Width - 1;
            warnings.Add(WarningCode.RowsIgnored, null, new AnswerRowMessages.OtherAgesLeftOut(starts[0], lastAge));
        }

        // A missing or negative number must not hide in a sum.
        int? FaultyRow(int[] rows) => rows.Cast<int?>().FirstOrDefault(row => series.Values[row!.Value] is not >= 0);
        double? Sum(int[] rows) => FaultyRow(rows) is { } row ? series.Values[row] : rows.Sum(i => series.Values[i]);

        string?[] cells = [.. groups.Select(rows => series.ValueCell(FaultyRow(rows) ?? rows[0]))];
        return new FiveYearColumn(starts, [.. groups.Select(Sum)], cells);
    }

    /// <summary>The rows of each group. Where the ages give no such group, each row stands alone.</summary>
    private static List<int[]> GroupsOf(AgeSeries series, int firstAge, int lastAge)
    {
        var bounds = BoundsOf(series);
        bool IsGroup(int age) => bounds.Contains(age) && bounds.Contains(age + Width);
        int[] RowsOf(int age) => [.. Enumerable.Range(0, bounds.IndexOf(age + Width)).Skip(bounds.IndexOf(age))];

        var starts = Enumerable.Range(firstAge, lastAge - firstAge + 1).Where(age => age % Width == 0);
        List<int[]> groups = [.. starts.SkipWhile(age => !IsGroup(age)).TakeWhile(IsGroup).Select(RowsOf)];
        return groups.Count > 0 ? groups : [.. series.Ages.Select((_, row) => new[] { row })];
    }

    /// <summary>A bare last age starts a group as wide as the one before it.</summary>
    private static List<int> BoundsOf(AgeSeries series)
    {
        List<int> bounds = [.. series.Ages];
        if (series.LastGroupEnd is { } end)
            bounds.Add(end);
        else if (series.Ages is [.., var previous, var last] && !series.EndsOnOpenLabel)
            bounds.Add(last + (last - previous));
        return bounds;
    }
}
