using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Series;

/// <summary>The rules by which an age group fits its neighbours, in rows sorted by age and then by reach.</summary>
internal static class AgeGroups
{
    public const int UsualWidth = 5;

    // Below this age, groups widen as a matter of course.
    private const int AdultAge = 20;

    /// <summary>The age after the group. A bare lower bound is known to cover only its own year.</summary>
    public static int Reach(AgeLabel label)
    {
        if (label.IsOpen)
            return int.MaxValue;

        return label.End ?? label.Start + 1;
    }

    /// <summary>A finer group starts with it, and another starts inside it: "0-4" beside "0" and "1-4".</summary>
    public static bool IsSubtotal(List<AgeRow> rows, int i)
    {
        var finer = rows[i - 1].Label;
        var group = rows[i].Label;
        return finer.Start == group.Start && Reach(finer) < Reach(group) && AnyStartsInside(group, rows);
    }

    /// <summary>"Over 84" after "80-84" starts at 85.</summary>
    public static bool NamesAgeBefore(AgeLabel previous, AgeLabel group) =>
        group.IsOpen && previous.End == group.Start + 1 && previous.End % UsualWidth == 0;

    public static bool Overlap(AgeLabel previous, AgeLabel group)
    {
        if (previous.Start == group.Start || previous.IsOpen)
            return true;
        if (previous.End != group.Start + 1)
            return previous.End > group.Start;

        // Labels such as 0-1, 1-5, 5-10 name the next group's start, and only seem to share a year.
        var namesNextStart = group.Start % UsualWidth == 0 || group.Start - previous.Start == 1;
        return !namesNextStart;
    }

    public static bool LacksRowBefore(List<AgeRow> rows, int i)
    {
        var previous = rows[i - 1].Label;
        var start = rows[i].Label.Start;
        if (previous.End is { } end)
            return end < start;

        // Bare lower bounds show a lost row only as a group wider than the next…
        var width = start - previous.Start;
        if (i + 1 < rows.Count)
        {
            var nextStart = rows[i + 1].Label.Start;
            return width > nextStart - start;
        }

        // …or, at the end, as twice the one before.
        return i >= 3 && previous.Start >= AdultAge && width == 2 * (previous.Start - rows[i - 2].Label.Start);
    }

    public static bool AnyStartsInside(AgeLabel group, List<AgeRow> rows) =>
        rows.Exists(row => row.Label.Start > group.Start && row.Label.Start < Reach(group));
}
