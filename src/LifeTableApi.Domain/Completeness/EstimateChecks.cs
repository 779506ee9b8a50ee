using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.Completeness;

/// <summary>Warns of what the methods assumed, and of estimates that should not be taken on trust.</summary>
internal static class EstimateChecks
{
    // As a share of their mean. On sound counts the methods' own approximations part them by a few percent.
    private const double WidestAgreement = 0.1;

    // Below this most of the table's deaths are inferred, from a minority that may be unlike them.
    private const double LowestTrusted = 0.5;

    // No census misses half its people, so above this the deaths are more likely those of several years.
    private const double HighestByOmission = 2;

    // Guards against migration or a new boundary, which the intercept takes for a change in coverage.
    private const double LargestCoverageChange = 0.1;

    // A growth rate this near the end of its search was stopped there.
    private const double AtBound = 1e-5;

    public static void Check(DeathRegistration found, WarningLog warnings)
    {
        if (found.Estimates[0].Method == CompletenessMethod.Brass)
            warnings.Add(WarningCode.StabilityAssumed, age: null, new CompletenessMessages.StabilityAssumed());

        CheckFailures(found, warnings);
        CheckAgreement(found.Estimates, warnings);
        CheckLevel(found.Completeness, warnings);
        CheckOpenEx(found, warnings);
        CheckGrowth(found.Estimates[^1], warnings);

        if (found.Coverage is { Change: > LargestCoverageChange or < -LargestCoverageChange } coverage)
        {
            var doubt = new CompletenessMessages.CoverageChangeLarge(coverage.Change);
            warnings.Add(WarningCode.CoverageChangeLarge, age: null, doubt);
        }
    }

    private static void CheckFailures(DeathRegistration found, WarningLog warnings)
    {
        foreach (var estimate in found.Estimates)
        {
            if (estimate.Failure is not { } reason)
                continue;

            var name = MethodNames.Of(estimate.Method);
            Message message =
                found.Options.Method == CompletenessMethod.Mean
                    ? new CompletenessMessages.MethodLeftOutOfMean(name, reason)
                    : new CompletenessMessages.MethodFailed(name, reason);
            warnings.Add(WarningCode.MethodFailed, estimate.Fitted?.From, message);
        }
    }

    private static void CheckAgreement(IReadOnlyList<MethodEstimate> estimates, WarningLog warnings)
    {
        var answered = estimates.Where(one => one.Completeness is not null).OrderBy(one => one.Completeness).ToArray();
        var lowest = answered[0].Completeness!.Value;
        var highest = answered[^1].Completeness!.Value;
        if (highest - lowest <= WidestAgreement * answered.Average(one => one.Completeness))
            return;

        var message = new CompletenessMessages.MethodsDisagree(
            LowestMethod: MethodNames.Of(answered[0].Method),
            lowest,
            HighestMethod: MethodNames.Of(answered[^1].Method),
            highest
        );
        warnings.Add(WarningCode.MethodsDisagree, age: null, message);
    }

    private static void CheckLevel(double completeness, WarningLog warnings)
    {
        if (completeness > HighestByOmission)
        {
            warnings.Add(
                WarningCode.CompletenessAboveOne,
                age: null,
                new CompletenessMessages.FarAboveOne(completeness)
            );
        }
        else if (completeness > 1)
        {
            warnings.Add(WarningCode.CompletenessAboveOne, age: null, new CompletenessMessages.AboveOne(completeness));
        }
        else if (completeness < LowestTrusted)
        {
            warnings.Add(WarningCode.CompletenessLow, age: null, new CompletenessMessages.BelowHalf(completeness));
        }
    }

    private static void CheckOpenEx(DeathRegistration found, WarningLog warnings)
    {
        var used = found.Estimates.Select(estimate => estimate.Generations?.OpenEx);
        if (used.FirstOrDefault(openEx => openEx?.IsHeld == true) is not { DeathRatio: { } ratio } held)
            return;

        var message = new CompletenessMessages.OpenExHeld(ratio, found.OpenAge, held.Years);
        warnings.Add(WarningCode.OpenExHeld, found.OpenAge, message);
    }

    private static void CheckGrowth(MethodEstimate estimate, WarningLog warnings)
    {
        if (estimate is not { Method: CompletenessMethod.PrestonCoale, Growth: { } growth })
            return;

        if (growth is < PrestonCoale.LowestGrowth + AtBound or > PrestonCoale.HighestGrowth - AtBound)
            warnings.Add(WarningCode.NotStable, age: null, new CompletenessMessages.GrowthAtBound(growth));
    }
}
