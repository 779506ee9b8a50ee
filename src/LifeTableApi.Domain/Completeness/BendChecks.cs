using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.Completeness;

/// <summary>
/// Reads the diagnostic charts as a demographer would. The limits guard against the scatter that heaping and chance
/// alone give; docs/completeness.md says how often each is passed, rightly and wrongly.
/// </summary>
internal static class BendChecks
{
    // A yearly rate among all the people above an age.
    private const double LargestYoungResidual = 0.0015;

    // Shares of completeness at the middle ages.
    private const double LargestOldBend = 0.05;
    private const double LargestBendInOneCensus = 0.1;

    // The people above these ages include the young adults, who migrate most.
    private static readonly AgeRange Young = new(10, 25);
    private static readonly AgeRange Middle = new(40, 55);

    // Past 75, five-year groups are too coarse for the count of people that deaths imply.
    private static readonly AgeRange Old = new(65, 75);

    /// <param name="estimates">On the recommended ages.</param>
    public static void Check(IReadOnlyList<MethodEstimate> estimates, WarningLog warnings)
    {
        foreach (var estimate in estimates)
        {
            switch (estimate)
            {
                case { Method: CompletenessMethod.Ggb, Balance: { } points, Line: { } line }:
                    CheckMigration(points, line, warnings);
                    break;

                // Unlike those of plain extinct generations, these points don't slope with a change in coverage.
                case { Method: CompletenessMethod.GgbSeg, Generations: { } points }:
                    CheckOldAges(points, LargestOldBend, warnings);
                    break;

                case { Method: CompletenessMethod.PrestonCoale, Generations: { } points }:
                    CheckStability(points, warnings);
                    CheckOldAges(points, LargestBendInOneCensus, warnings);
                    break;
            }
        }
    }

    /// <summary>Emigrants look like deaths that nobody registered, and lift the young points above the line.</summary>
    private static void CheckMigration(BalancePoints points, BalanceLine line, WarningLog warnings)
    {
        var residual = FitAges.Within(Young, points.Ages, line.Residuals(points)).Average();
        if (Math.Abs(residual) <= LargestYoungResidual)
            return;

        var perThousand = 1000 * Math.Abs(residual);
        Message message =
            residual > 0
                ? new CompletenessMessages.BendsLikeEmigration(Young.From, Young.To, perThousand)
                : new CompletenessMessages.BendsLikeImmigration(Young.From, Young.To, perThousand);
        warnings.Add(WarningCode.MigrationSuspected, Young.From, message);
    }

    private static void CheckOldAges(GenerationPoints points, double largestBend, WarningLog warnings)
    {
        if (Bend(points, Old) is not { } bend || Math.Abs(bend) <= largestBend)
            return;

        Message message =
            bend > 0
                ? new CompletenessMessages.RisesInOldAge(Old.From, bend)
                : new CompletenessMessages.FallsInOldAge(Old.From, -bend);
        warnings.Add(WarningCode.AgesOverstated, Old.From, message);
    }

    private static void CheckStability(GenerationPoints points, WarningLog warnings)
    {
        if (Bend(points, Young) is not { } bend || Math.Abs(bend) <= LargestBendInOneCensus)
            return;

        var message = new CompletenessMessages.YoungAgesUnstable(Young.From, Young.To, bend);
        warnings.Add(WarningCode.NotStable, Young.From, message);
    }

    /// <summary>Completeness in a range against that at the middle ages; null if either is lacking.</summary>
    private static double? Bend(GenerationPoints points, AgeRange range)
    {
        var inRange = points.Within(range);
        var middle = points.Within(Middle).Average();
        return inRange.Length > 0 && middle > 0 ? inRange.Average() / middle - 1 : null;
    }
}
