using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LifeTableApi.Domain.Tables;

/// <summary>The lower bounds of a table's age groups. The last group is open.</summary>
public sealed class AgeGrid
{
    public const int OldestAge = 130;

    // A plain array, through which the members below are small enough to be inlined in every method's loops.
    private readonly int[] bounds;

    public AgeGrid(IEnumerable<int> ages)
    {
        bounds = [.. ages];
        if (!AreValid(Ages))
        {
            throw new ArgumentException(
                $"Ages must rise, from 0 at the least to {OldestAge} at the most.",
                nameof(ages)
            );
        }
    }

    public ImmutableArray<int> Ages => ImmutableCollectionsMarshal.AsImmutableArray(bounds);

    public int Count => bounds.Length;

    /// <summary>The index of the open group, which is also the number of closed groups.</summary>
    public int Open => bounds.Length - 1;

    public int FirstAge => bounds[0];

    public int OpenAge => bounds[^1];

    public bool SplitsInfants => bounds is [0, 1, ..];

    public int this[int group] => bounds[group];

    /// <summary>0, 1, 5, 10… between two ages, both included.</summary>
    public static AgeGrid Abridged(int openAge, int firstAge = 0)
    {
        bool IsBound(int age) => age == firstAge || age == 1 || age % 5 == 0 || age == openAge;

        return new AgeGrid(SingleYears(openAge, firstAge).Ages.Where(IsBound));
    }

    public static AgeGrid FiveYear(int openAge) => new(Enumerable.Range(0, openAge / 5 + 1).Select(i => 5 * i));

    public static AgeGrid SingleYears(int openAge, int firstAge = 0) =>
        new(Enumerable.Range(firstAge, openAge - firstAge + 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Width(int group) => bounds[group + 1] - bounds[group];

    public double Middle(int group) => (bounds[group + 1] + bounds[group]) / 2.0;

    /// <summary>The group that starts at this age; negative if there is none.</summary>
    public int IndexOf(int age) => Ages.AsSpan().IndexOf(age);

    public bool Contains(int age) => IndexOf(age) >= 0;

    public bool Contains(AgeGrid other) => other.Ages.All(Contains);

    /// <summary>Adds up a column of counts into coarser groups, whose bounds must all be in this grid.</summary>
    public double[] Sum(IReadOnlyList<double> counts, AgeGrid coarser)
    {
        var sums = new double[coarser.Count];
        var group = 0;
        for (var i = IndexOf(coarser.FirstAge); i < Count; i++)
        {
            var startsNextGroup = group < coarser.Open && this[i] == coarser[group + 1];
            if (startsNextGroup)
                group++;

            sums[group] += counts[i];
        }
        return sums;
    }

    /// <summary>The group that holds an age, which must not be below the first.</summary>
    internal int GroupOf(int age)
    {
        var found = Ages.BinarySearch(age);
        return found >= 0 ? found : ~found - 1;
    }

    /// <summary>The ages at which the chosen groups start.</summary>
    internal int[] AgesWhere(Func<int, bool> isChosen)
    {
        // Asked several times of every table, and nearly always none is.
        List<int>? chosen = null;
        for (var group = 0; group < Count; group++)
        {
            if (!isChosen(group))
                continue;

            chosen ??= [];
            chosen.Add(this[group]);
        }
        return chosen is null ? [] : [.. chosen];
    }

    internal void Require<T>(IReadOnlyCollection<T>? column, string name, Func<T, bool> isValid)
    {
        if (column is null || (column.Count == Count && column.All(isValid)))
            return;

        throw new ArgumentException(
            $"{name} needs one value in its valid range for each of the {Count} age groups.",
            name
        );
    }

    private static bool AreValid(ImmutableArray<int> ages)
    {
        for (var i = 1; i < ages.Length; i++)
        {
            if (ages[i] <= ages[i - 1])
                return false;
        }
        return ages.Length > 0 && ages[0] >= 0 && ages[^1] <= OldestAge;
    }
}
