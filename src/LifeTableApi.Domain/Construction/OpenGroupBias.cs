using LifeTableApi.Domain.Closing;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Construction;

/// <summary>Says when the way that a table is closed, rather than its data, decides its life expectancy.</summary>
internal static class OpenGroupBias
{
    // About what a country gains in a year.
    private const double LargestSilentGap = 0.25;

    private static readonly Remedy UseAutomatic = Remedy.InBody("closure.law", Words.Of(ClosureLaw.Automatic));

    /// <summary>What to tell the user, or null if the closure is near the estimate.</summary>
    /// <param name="table">The table before its closure.</param>
    public static Message? Find(
        LifeTable table,
        OpenGroupEvidence evidence,
        OpenGroupEstimate? estimate,
        ClosedTable closed
    )
    {
        var firstAge = table.Ages.FirstAge;
        var openAge = table.Ages.OpenAge;
        if (estimate is null)
        {
            var isYoung = openAge < OpenGroupEstimate.YoungestOpenAge;
            return isYoung && evidence.Data == OpenGroupData.Rate
                ? new ConstructionMessages.OpenGroupTooYoung(openAge)
                : null;
        }

        var inUse = closed.Table.Ex[0];
        var isGiven = evidence.Data == OpenGroupData.Expectancy;
        var isGivenAndCredible = isGiven && !estimate.RulesOut(table.Ex[^1]);
        var best = isGivenAndCredible ? table.Ex[0] : ExpectancyWith(table, estimate.Expectancy);
        if (Math.Abs(inUse - best) <= LargestSilentGap)
            return null;

        if (closed.Fit is { } fit)
            return new ConstructionMessages.LawFarFromEstimate(fit.Law, firstAge, inUse, best, UseAutomatic);
        if (isGiven)
            return new ConstructionMessages.GivenOpenExFarFromEstimate(openAge, table.Ex[^1], firstAge, inUse, best);

        return new ConstructionMessages.StationaryFarFromEstimate(openAge, firstAge, inUse, best, UseAutomatic);
    }

    /// <summary>The same for rates that are the input of another method, where no closure can be asked for.</summary>
    public static Message? FindInInput(LifeTable table)
    {
        var openAge = table.Ages.OpenAge;
        if (OpenGroupEstimate.Of(table, new OpenGroupEvidence(OpenGroupData.Rate)) is not { } estimate)
        {
            return openAge < OpenGroupEstimate.YoungestOpenAge
                ? new ConstructionMessages.OpenGroupTooYoung(openAge)
                : null;
        }

        var best = ExpectancyWith(table, estimate.Expectancy);
        if (Math.Abs(table.Ex[0] - best) <= LargestSilentGap)
            return null;

        return new ConstructionMessages.InputFarFromEstimate(openAge, table.Ages.FirstAge, table.Ex[0], best);
    }

    /// <summary>Life expectancy at the first age, were that of the open group another.</summary>
    private static double ExpectancyWith(LifeTable table, double openEx) =>
        table.Ex[0] + table.Lx[^1] / table.Radix * (openEx - table.Ex[^1]);
}
