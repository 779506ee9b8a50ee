using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;

namespace LifeTableApi.Domain.Inversion;

/// <summary>
/// Reads census ratios for causes other than death. Each threshold is a tuned rule of thumb, which keeps ordinary
/// mortality from raising a warning.
/// </summary>
internal static class CensusDiagnosis
{
    // Misreporting: at least this many log ratios swing by this much against their neighbours.
    private const int FewestSwings = 2;
    private const double LargeSwing = 0.04;

    // The ratio from ages 0–4 is not fitted, so the first with two fitted neighbours is that from 10–14.
    private const int FirstSwingGroup = 2;

    // Migration: it takes the ratios from ages 0 to 40 to compare the young with their elders.
    private const int FewestRatiosForMigration = 9;
    private const int MigrationWarningAge = 15;

    // Immigration: the young cohorts grow, and outlast their elders by a wide gap. Emigration: they fall short of them.
    private const double GrowingYoungRatio = 1.005;
    private const double ImmigrationGap = 0.02;
    private const double EmigrationGap = 0.005;

    // Better coverage: children's cohorts grow, while all cohorts together hardly shrink.
    private const double GrowingChildRatio = 1.002;
    private const double HardlyShrinkingRatio = 0.99;

    // Worse coverage: cohorts lose more than deaths can explain, which is this much, plus a share of 5q0.
    private const double CredibleLoss = 0.015;
    private const double CredibleLossPerQ5 = 0.15;

    public static void Check(IntercensalTable result, WarningLog warnings)
    {
        CheckRatiosAboveOne(result, warnings);
        CheckMisreporting(result, warnings);
        CheckMigration(result, warnings);
        CheckCoverage(result, warnings);
    }

    private static void CheckRatiosAboveOne(IntercensalTable result, WarningLog warnings)
    {
        var groups = Enumerable.Range(0, result.Observed.Count);
        int[] ages = [.. groups.Where(group => result.Observed[group] > 1).Select(group => 5 * group)];
        if (ages.Length > 0)
            warnings.Add(WarningCode.RatioAboveOne, ages[0], new InversionMessages.RatiosAboveOne(ages));
    }

    /// <summary>People put in the wrong group make neighbouring ratios swing in opposite directions.</summary>
    private static void CheckMisreporting(IntercensalTable result, WarningLog warnings)
    {
        var largeSwings = Swings(result).Where(swing => swing.Size > LargeSwing).ToList();
        if (largeSwings.Count < FewestSwings)
            return;

        var largest = largeSwings.MaxBy(swing => swing.Size);
        var ages = largeSwings.ConvertAll(swing => swing.Age);
        warnings.Add(WarningCode.AgeMisreportingSuspected, largest.Age, new CensusMessages.AgesMisreported(ages));
    }

    /// <summary>How far each gap, ln(observed / adjusted), lies from the mean of its two neighbours.</summary>
    private static IEnumerable<Swing> Swings(IntercensalTable result)
    {
        var gaps = Vectors.Of(result.Observed.Count, i => Math.Log(result.Observed[i] / result.Adjusted[i]));
        for (var group = FirstSwingGroup; group + 1 < gaps.Length; group++)
        {
            var neighbours = (gaps[group - 1] + gaps[group + 1]) / 2;
            yield return new Swing(Age: 5 * group, Size: Math.Abs(gaps[group] - neighbours));
        }
    }

    /// <summary>Migrants are mostly young, while deaths at 15–34 are fewer than at 35–54.</summary>
    private static void CheckMigration(IntercensalTable result, WarningLog warnings)
    {
        if (result.Observed.Count < FewestRatiosForMigration)
            return;

        var young = MeanRatio(result, fromAge: 10, toAge: 30);
        var older = MeanRatio(result, fromAge: 35, toAge: 50);
        var youngGain = young > GrowingYoungRatio && young > older + ImmigrationGap;
        var youngLose = young < older - EmigrationGap;
        if (!youngGain && !youngLose)
            return;

        Message warning = youngGain
            ? new CensusMessages.ImmigrationSuspected(young, older)
            : new CensusMessages.EmigrationSuspected(young, older);
        warnings.Add(WarningCode.MigrationSuspected, MigrationWarningAge, warning);
    }

    /// <summary>A change in coverage scales every ratio alike, and shows where deaths are fewest.</summary>
    private static void CheckCoverage(IntercensalTable result, WarningLog warnings)
    {
        var children = MeanRatio(result, fromAge: 5, toAge: 15);
        var overall = MeanRatio(result, fromAge: 5, toAge: 45);

        var childrenGrow = children > GrowingChildRatio && overall > HardlyShrinkingRatio;
        var isBetter = overall > 1 || childrenGrow;

        var credibleLoss = CredibleLoss + CredibleLossPerQ5 * result.Table.ProbabilityBetween(0, 5);
        var isWorse = children < 1 - credibleLoss && overall < 1 - credibleLoss;
        if (!isBetter && !isWorse)
            return;

        Message warning = isBetter
            ? new CensusMessages.SecondCensusMoreComplete(children, overall)
            : new CensusMessages.SecondCensusLessComplete(children, overall);
        warnings.Add(WarningCode.CoverageChangeSuspected, age: null, warning);
    }

    /// <summary>The geometric mean of the observed ratios that start in a range of ages, for five years.</summary>
    private static double MeanRatio(IntercensalTable result, int fromAge, int toAge)
    {
        var ratios = result.Observed.Take((fromAge / 5)..(toAge / 5));
        var meanLog = ratios.Average(Math.Log);
        return Math.Exp(meanLog * 5 / result.Span);
    }

    private readonly record struct Swing(int Age, double Size);
}
