using LifeTableApi.Domain.Closing;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Construction;

/// <summary>
/// Gives the open group its best estimate of life expectancy, and any added ages a curve that keeps it.
/// </summary>
internal static class AutomaticClosure
{
    // The last five years' hazard is that of their middle, which lies this far before the last closed year's.
    private const double YearsToLastYear = 2;

    // A rising hazard must start below 1 / e. From this share of it, the rise is still plain to see.
    private const double HighestStart = 0.9;

    public static ClosedTable Apply(
        LifeTable table,
        OpenGroupEvidence evidence,
        OpenGroupEstimate? estimate,
        int? openAge,
        WarningLog warnings
    )
    {
        var givenOpenAge = table.Ages.OpenAge;
        if (estimate is null)
        {
            var tooYoung = new ConstructionMessages.NoAutomaticEstimate(
                givenOpenAge,
                OpenGroupEstimate.YoungestOpenAge
            );
            warnings.Add(WarningCode.ClosureFallback, givenOpenAge, tooYoung);
            return LawClosure.Apply(table, ClosureLaw.Constant, openAge, evidence.Exposure, warnings);
        }

        if (estimate.BelievedRate is { } believed)
        {
            warnings.Add(
                WarningCode.ClosureCapped,
                givenOpenAge,
                new ConstructionMessages.OpenRateBeyondBelief(table.Mx[^1], givenOpenAge, believed)
            );
        }

        // A life expectancy that was given is better than any estimate of it.
        var estimated = evidence.Data == OpenGroupData.Expectancy ? table : table.WithOpenEx(estimate.Expectancy);
        var closed = ToOpenAge(estimated, openAge ?? givenOpenAge, estimate, warnings);
        return new ClosedTable(closed, Fit: null, closed.Ex[0] - table.Ex[0])
        {
            Law = ClosureLaw.Automatic,
            OpenEx = estimated.Ex[^1],
        };
    }

    private static LifeTable ToOpenAge(LifeTable table, int openAge, OpenGroupEstimate estimate, WarningLog warnings)
    {
        if (openAge == table.Ages.OpenAge)
            return table;

        var lastYear = estimate.LastHazard * Math.Exp(AdultSpans.UsualSlope * YearsToLastYear);
        var start = Math.Min(lastYear, HighestStart / table.Ex[^1]);
        var extended = OpenGroupTail.Extend(table, openAge, start);
        return Regrouping.Onto(extended, Closure.Ages(table.Ages, openAge), warnings);
    }
}
