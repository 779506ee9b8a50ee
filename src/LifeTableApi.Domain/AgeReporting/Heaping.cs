using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.AgeReporting;

/// <summary>
/// A quick test of counts by single age for heaping on ages that end in 0 or 5. Whipple's index would not do: it takes
/// a large cohort, or chance in a small area, for heaping, and ends before the ages at which most people die.
/// </summary>
public static class Heaping
{
    private const int FirstRoundAge = 25;
    private const int LastRoundAge = 85;
    private const int Step = 5;

    // Each round age is set against the mean of this many ages on each side.
    private const int Reach = 2;

    // A large cohort or two may fall on round ages, so the highest peaks are not counted.
    private const int PeaksExcused = 2;
    private const int FewestRoundAges = 6;

    // Near where Whipple's index passes 110, and the UN stops calling ages fairly accurate.
    private const double LeastExcess = 0.1;

    // In standard deviations of Poisson counts. It guards against chance among few people.
    private const double LeastDeviations = 3.5;

    public static void Check(
        AgeGrid ages,
        IReadOnlyList<double> deaths,
        IReadOnlyList<double> population,
        WarningLog warnings
    )
    {
        if (ExcessAtRoundAges(ages, population) is { } ofPeople)
            warnings.Add(WarningCode.AgesHeaped, null, new AgeReportingMessages.PopulationHeaped(100 * ofPeople));
        if (ExcessAtRoundAges(ages, deaths) is { } ofDeaths)
            warnings.Add(WarningCode.AgesHeaped, null, new AgeReportingMessages.DeathsHeaped(100 * ofDeaths));
    }

    /// <summary>
    /// The share of those at round ages that their neighbours don't explain; null unless they are heaped.
    /// </summary>
    private static double? ExcessAtRoundAges(AgeGrid ages, IReadOnlyList<double> counts)
    {
        if (ages.Count < FewestRoundAges * Step)
            return null;

        var peaks = Peaks(ages, counts);
        if (peaks.Count < FewestRoundAges)
            return null;

        var ordinary = peaks.OrderBy(peak => peak.Count - peak.Expected).SkipLast(PeaksExcused).ToList();
        var counted = ordinary.Sum(peak => peak.Count);
        var expected = ordinary.Sum(peak => peak.Expected);

        // With no heaping, each of the five ages has a fifth of their people. The expected count is a mean of four.
        const int Neighbours = 2 * Reach;
        var evenCount = (counted + Neighbours * expected) / (1 + Neighbours);
        var deviation = Math.Sqrt(evenCount * (1 + 1.0 / Neighbours));

        var excess = counted - expected;
        var isHeaped = excess > LeastExcess * expected && excess > LeastDeviations * deviation;
        return isHeaped ? 1 - peaks.Sum(peak => peak.Expected) / peaks.Sum(peak => peak.Count) : null;
    }

    private static List<Peak> Peaks(AgeGrid ages, IReadOnlyList<double> counts)
    {
        List<Peak> peaks = [];
        for (var age = FirstRoundAge; age <= LastRoundAge; age += Step)
        {
            var first = ages.IndexOf(age - Reach);
            var areSingleAndClosed = first >= 0 && ages.IndexOf(age + Reach + 1) == first + Step;
            if (!areSingleAndClosed)
                continue;

            var i = first + Reach;
            var expected = (counts[i - 2] + counts[i - 1] + counts[i + 1] + counts[i + 2]) / 4;
            peaks.Add(new Peak(counts[i], expected));
        }
        return peaks;
    }

    private readonly record struct Peak(double Count, double Expected);
}
