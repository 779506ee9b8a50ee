using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Faults;

namespace LifeTableApi.Files.Reading.Series;

/// <summary>
/// Two series of counts, such as deaths and population, added up into the age groups that they share.
/// </summary>
/// <param name="LastGroupEnd">Where the last group ends, when either series stops short of an open group.</param>
public sealed record CommonGroups(
    AgeSeries First,
    AgeSeries Second,
    int[] Ages,
    double?[] FirstValues,
    double?[] SecondValues,
    int? LastGroupEnd
)
{
    private const int AgesShown = 4;

    public static CommonGroups Of(AgeSeries first, AgeSeries second, WarningLog warnings)
    {
        // Deaths that stop at 90 must not be set against people of 90 and over.
        var end = CommonEnd(first, second);
        if (end is { } age)
        {
            CutAt(age, first);
            CutAt(age, second);
        }

        int[] ages = [.. first.Ages.Intersect(second.Ages)];
        if (first.Ages[0] != second.Ages[0] || ages.Length < 2)
            throw NoCommonGroups(first, second);
        if (ages.Length < Math.Max(first.Ages.Length, second.Ages.Length))
            warnings.Add(WarningCode.GroupsMerged, null, new SeriesMessages.GroupsMerged(ages.Length, ages[^1]));

        return new CommonGroups(first, second, ages, Sum(first, ages), Sum(second, ages), end);
    }

    /// <summary>Pro rata, for two censuses.</summary>
    public CommonGroups WithUnknownAgesSpread(WarningLog warnings)
    {
        if (First.UnknownAge == 0 && Second.UnknownAge == 0)
            return this;

        var message = new SeriesMessages.UnknownAgesSpread(First.UnknownAge, Second.UnknownAge);
        warnings.Add(WarningCode.UnknownAgesSpread, null, message);
        return this with
        {
            FirstValues = Spread(FirstValues, First.UnknownAge),
            SecondValues = Spread(SecondValues, Second.UnknownAge),
        };
    }

    public string? FirstCell(int group) => CellOf(First, group);

    public string? SecondCell(int group) => CellOf(Second, group);

    internal static double?[] Spread(double?[] counts, double unknown)
    {
        var total = counts.Sum();
        return total > 0 ? Array.ConvertAll(counts, count => count * (1 + unknown / total)) : counts;
    }

    /// <summary>The age at which either series stops, if both have a bound there.</summary>
    private static int? CommonEnd(AgeSeries first, AgeSeries second)
    {
        int?[] ends = [first.LastGroupEnd, second.LastGroupEnd];
        return ends.Min() is { } end && HasBoundAt(end, first) && HasBoundAt(end, second) ? end : null;
    }

    private static bool HasBoundAt(int age, AgeSeries series) =>
        series.LastGroupEnd == age || series.Ages.Contains(age);

    private static void CutAt(int age, AgeSeries series)
    {
        var group = Array.IndexOf(series.Ages, age);
        if (group > 0)
            series.Keep(group);
    }

    private static double?[] Sum(AgeSeries series, int[] ages)
    {
        // A negative count could hide in a sum.
        var negative = Array.FindIndex(series.Values, count => count < 0);
        if (negative >= 0)
            throw NegativeCount(series, negative);

        var counts = Array.ConvertAll(series.Values, count => count!.Value);
        var sums = new AgeGrid(series.Ages).Sum(counts, new AgeGrid(ages));
        return Array.ConvertAll(sums, sum => (double?)sum);
    }

    internal static FileFaultException NoCommonGroups(AgeSeries first, AgeSeries second)
    {
        var reason = new SeriesMessages.NoCommonGroups(
            [.. first.Ages.Take(AgesShown)],
            [.. second.Ages.Take(AgesShown)]
        );
        return first.Fault(FileFaultCode.BadAges, reason, [first.AgeCell(0)]);
    }

    private static FileFaultException NegativeCount(AgeSeries series, int group)
    {
        var cell = series.ValueCell(group);
        var reason = new SeriesMessages.NegativeCount(cell, series.Ages[group], series.Values[group]!.Value);
        return series.Fault(FileFaultCode.BadCell, reason, [cell]);
    }

    /// <summary>The first of the cells that were added up into a group.</summary>
    private string? CellOf(AgeSeries series, int group) =>
        group >= 0 && group < Ages.Length ? series.ValueCell(Array.IndexOf(series.Ages, Ages[group])) : null;
}
