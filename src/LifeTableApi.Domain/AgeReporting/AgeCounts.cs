using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.AgeReporting;

/// <summary>People in closed age groups. No index or smoother can use an open one.</summary>
public sealed class AgeCounts
{
    internal const int Width = 5;

    private readonly int[] bounds;
    private readonly double[] counts;

    /// <param name="endsClosed">The last group is not open, but as wide as the one before it.</param>
    public AgeCounts(AgeGrid ages, IReadOnlyList<double> people, bool endsClosed = false)
    {
        ages.Require(people, nameof(people), count => double.IsFinite(count) && count >= 0);
        counts = [.. people];
        bounds =
            endsClosed && ages.Count > 1 ? [.. ages.Ages, ages.OpenAge + ages.Width(ages.Open - 1)] : [.. ages.Ages];
    }

    /// <summary>With any open group.</summary>
    public double Total => counts.Sum();

    public int FirstAge => bounds[0];

    /// <summary>The age after the last closed group.</summary>
    public int End => bounds[^1];

    /// <summary>Whether the groups can be added up to exactly the ages from one bound to below the other.</summary>
    public bool CanSum(int from, int below) => bounds.Contains(from) && bounds.Contains(below);

    public double Sum(int from, int below) => counts[Array.IndexOf(bounds, from)..Array.IndexOf(bounds, below)].Sum();

    /// <summary>Whether each of these ages, both included, is a closed group of its own.</summary>
    public bool HasSingleAges(int from, int to) =>
        CanSum(from, to + 1) && Array.IndexOf(bounds, to + 1) - Array.IndexOf(bounds, from) == to + 1 - from;

    /// <summary>The people of one age, which must be a group of its own.</summary>
    public double At(int age) => counts[Array.IndexOf(bounds, age)];

    /// <summary>The groups 0–4, 5–9… for as long as the ages give them. Empty unless they start at birth.</summary>
    public double[] FiveYearGroups()
    {
        List<double> groups = [];
        for (var age = 0; CanSum(age, age + Width); age += Width)
            groups.Add(Sum(age, age + Width));
        return [.. groups];
    }

    /// <summary>Everyone of that age or over, with any open group. Null if no group starts there.</summary>
    internal double? From(int age)
    {
        var group = Array.IndexOf(bounds, age);
        return group >= 0 && group < counts.Length ? counts[group..].Sum() : null;
    }
}
