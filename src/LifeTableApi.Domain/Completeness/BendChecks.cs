using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.Completeness;

/// <summary>
/// Reads the diagnostic charts as a demographer would. The limits guard against the scatter that heaping and chance
/// alone give; docs/completeness.md says how often each is passed, rightly and wrongly.
/// </summary>
internal static class BendChecks
{
    // A yearly rate among all the people above an age.
    private const double LargestStep = 0.0012;

    // A share of the true death rate above the oldest age.
    private const double LargestOldResidual = 0.025;

    // A share of completeness at the middle ages. One census has no second to even out its heaping.
    private const double LargestBendInOneCensus = 0.1;

    // The people above the young ages include those who migrate most, and the people above the settled ages don't.
    private static readonly AgeRange Young = new(10, 25);
    private static readonly AgeRange Settled = new(35, 40);
    private static readonly AgeRange Middle = new(40, 55);

    // Past 75, five-year groups are too coarse for either kind of point.
    private static readonly AgeRange Old = new(65, 75);

    /// <param name="estimates">On the recommended ages.</param>
    public static void Check(IReadOnlyList<MethodEstimate> estimates, WarningLog warnings)
    {
        if (estimates[0] is { Method: CompletenessMethod.Ggb, Balance: { } balance, Line: { } line })
        {
            CheckMigration(balance, line, warnings);
            CheckOldestPoint(balance, warnings);
        }

        if (estimates[^1] is { Method: CompletenessMethod.PrestonCoale, Generations: { } generations })
            CheckOneCensus(generations, warnings);
    }

    /// <summary>Emigrants look like deaths that nobody registered, and lift the young points above the line.</summary>
    private static void CheckMigration(BalancePoints points, BalanceLine line, WarningLog warnings)
    {
        var residuals = line.Residuals(points);
        double MeanResidual(AgeRange range) => FitAges.Within(range, points.Ages, residuals).Average();

        // A line that is only tilted, as by overstated ages, misses both ranges alike.
        var step = MeanResidual(Young) - MeanResidual(Settled);
        if (Math.Abs(step) <= LargestStep)
            return;

        var perThousand = 1000 * Math.Abs(step);
        Message message =
            step > 0
                ? new CompletenessMessages.BendsLikeEmigration(Young.From, Young.To, perThousand)
                : new CompletenessMessages.BendsLikeImmigration(Young.From, Young.To, perThousand);
        warnings.Add(WarningCode.MigrationSuspected, Young.From, message);
    }

    /// <summary>
    /// Overstated ages at death move the oldest point right of the line through the others, and overstated ages in the
    /// censuses move it left. Where both are overstated alike, it hardly moves.
    /// </summary>
    private static void CheckOldestPoint(BalancePoints points, WarningLog warnings)
    {
        var oldest = points.Ages.Count(age => age <= Old.To) - 1;
        var age = points.Ages[oldest];
        if (BalanceLine.Through(points, new AgeRange(Middle.From, age - 5)) is not { } line)
            return;

        var deathRate = line.Slope * points.DeathRates[oldest];
        var excessDeaths = -line.Residuals(points)[oldest] / deathRate;
        if (Math.Abs(excessDeaths) > LargestOldResidual)
            WarnOfOldAges(age, excessDeaths, warnings);
    }

    private static void CheckOneCensus(GenerationPoints points, WarningLog warnings)
    {
        if (Bend(points, Young) is { } young && Math.Abs(young) > LargestBendInOneCensus)
        {
            var message = new CompletenessMessages.YoungAgesUnstable(Young.From, Young.To, young);
            warnings.Add(WarningCode.NotStable, Young.From, message);
        }

        if (Bend(points, Old) is { } old && Math.Abs(old) > LargestBendInOneCensus)
            WarnOfOldAges(Old.From, old, warnings);
    }

    private static void WarnOfOldAges(int age, double excessDeaths, WarningLog warnings)
    {
        Message message =
            excessDeaths > 0
                ? new CompletenessMessages.RisesInOldAge(age, excessDeaths)
                : new CompletenessMessages.FallsInOldAge(age, -excessDeaths);
        warnings.Add(WarningCode.AgesOverstated, age, message);
    }

    /// <summary>Completeness in a range against that at the middle ages; null if either is lacking.</summary>
    private static double? Bend(GenerationPoints points, AgeRange range)
    {
        var inRange = points.Within(range);
        var middle = points.Within(Middle).Average();
        return inRange.Length > 0 && middle > 0 ? inRange.Average() / middle - 1 : null;
    }
}
