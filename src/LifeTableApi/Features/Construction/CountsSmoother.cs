using LifeTableApi.Calculations;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Smoothing;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Charts;
using LifeTableApi.Reference;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Construction;

/// <summary>from-counts, where the request asks for smoothing.</summary>
internal static class CountsSmoother
{
    // A curve of three coefficients needs that many groups, besides the infants and the open one.
    private const int FewestGroups = 5;

    // TOPALS takes the level and the broad shape from the counts, so any regular standard will do.
    private static readonly TableReference UsualStandard = new() { Family = ModelFamily.LogQuadratic, E0 = 75 };

    public static void Check(FromCountsRequest request, AgeGrid? ages, Faults faults)
    {
        if (request.Smoothing is not { } smoothing)
            return;

        if (ages is { Count: < FewestGroups })
            faults.Add(new ConstructionMessages.TooFewGroupsToSmooth("age", ages.Count, FewestGroups));

        var givesOnlyA0 = request.Ax?.Skip(ages is { SplitsInfants: true } ? 1 : 0).All(years => years is null);
        if (givesOnlyA0 == false)
            faults.Add(new ConstructionMessages.AxBesideSmoothing("ax"));

        var own = faults.Under("smoothing");
        own.Required("method", smoothing.Method);
        own.OnlyWith(
            "standard",
            smoothing.Standard,
            applies: smoothing.Method == SmoothingMethod.Topals,
            Remedy.InBody("smoothing.method", "topals")
        );
        if (smoothing.Standard is not null)
            own.Table("standard", smoothing.Standard);
        if (smoothing.Age is not null)
            own.Ages("age", smoothing.Age);
    }

    /// <param name="q0">Measured, or from the births.</param>
    public static async Task<LifeTableResult> BuildAsync(
        FromCountsRequest request,
        DeathCounts counts,
        double? q0,
        Workspace work,
        WarningLog warnings
    )
    {
        var sex = request.Sex!.Value;
        var smoothing = request.Smoothing!;
        var standard =
            smoothing.Method == SmoothingMethod.Topals
                ? await work.Tables.ResolveAsync(
                    "smoothing.standard",
                    smoothing.Standard ?? UsualStandard,
                    sex,
                    warnings
                )
                : null;
        var smoothed = standard is null
            ? SmoothedCounts.ByGraduation(counts, warnings)
            : SmoothedCounts.ByTopals(counts, standard.Table, warnings);

        double?[]? ax = request.Ax is [{ } a0, ..] ? [a0, .. new double?[smoothed.Ages.Count - 1]] : null;
        var options = request.Options() with { Q0 = q0, Ax = ax };

        ClosedTable Closed(double[] rates, WarningLog log)
        {
            var open = work.Catalog.Builder.FromRates(sex, smoothed.Ages, rates, options, log);
            return Closure.Close(open, smoothed.Evidence, request.Closure?.Law, request.Closure?.OpenAge, log);
        }

        LifeTable Wanted(ClosedTable whole, WarningLog log) =>
            smoothing.Age is null ? whole.Table : Regrouping.Onto(whole.Table, smoothing.Age.Grid(), log);

        var closed = Closed(smoothed.Fitted.Rates, warnings);
        var table = Wanted(closed, warnings);
        var interval = smoothed.Fitted.Interval(rates => Wanted(Closed(rates, []), []), request.ConfidenceOrDefault);
        var method = new CountsShare(request, request.Counting(), closed)
        {
            Q0 = q0,
            Smoothing = new SmoothingReport(
                smoothing.Method!.Value,
                smoothed.Fitted.DegreesOfFreedom,
                smoothed.Lambda,
                standard?.Origin
            ),
        };
        return work.Result(table, method, warnings, interval) with
        {
            Observed = new ObservedRates(counts.Ages, counts.Rates),
        };
    }
}
