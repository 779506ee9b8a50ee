using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <param name="Precision">The largest error that rounding can have left in any ratio.</param>
/// <param name="Noise">The standard error found in the ratios, when they could not be kept to their precision.</param>
/// <param name="Adjustments">
/// The table's ratio minus the given one, for each group: the birth ratio first, the open ratio last.
/// </param>
public sealed record SmoothSolution(
    LifeTable Table,
    double Precision,
    double? Noise,
    IReadOnlyList<double> Adjustments
);

/// <summary>
/// The most probable single-year hazard whose person-years reproduce the ratios. It can't give a negative q.
/// The method is this project's own: docs/inversion.md describes it.
/// </summary>
public sealed class SmoothInversion
{
    private readonly PersonYearsColumn column;
    private readonly AgeGrid ages;
    private readonly SmoothRatios ratios;
    private readonly WarningLog warnings;

    private SmoothInversion(PersonYearsColumn column, WarningLog warnings)
    {
        this.column = column;
        this.warnings = warnings;
        ages = column.Ages;
        ratios = new SmoothRatios(column);
    }

    public static SmoothSolution Solve(PersonYearsColumn column, WarningLog warnings) =>
        new SmoothInversion(column, warnings).Solve();

    private SmoothSolution Solve()
    {
        int[] agesAboveOne = [.. Enumerable.Range(0, ages.Open).Where(IsAboveOne).Select(StartingAge)];
        if (agesAboveOne.Length > 0)
        {
            var warning = new InversionMessages.RatiosAboveOne(agesAboveOne);
            warnings.Add(WarningCode.RatioAboveOne, agesAboveOne[0], warning);
            return Smoothed(SmoothLooseFit.Of(ratios));
        }

        if (SmoothTightFit.Of(ratios) is { } tight)
            return Reproduced(tight);

        // Ratios that could all be true still fix e0.
        if (SmoothLooseFit.KeepingExpectancy(ratios) is { } held)
            return Smoothed(held);

        var free = Smoothed(SmoothLooseFit.Of(ratios));
        var moved = new InversionMessages.ExpectancyNotKept(ages.FirstAge, ratios.Expectancy, free.Table.Ex[0]);
        warnings.Add(WarningCode.E0NotKept, age: null, moved);
        return free;
    }

    /// <summary>Whether the ratio into a group passes 1 by more than rounding can explain.</summary>
    private bool IsAboveOne(int group) => column.Ratio(group) > 1 + column.Precision(group);

    /// <summary>The ratio into a group goes by the age that it starts from, as in Moya's 5Px.</summary>
    private int StartingAge(int group) => ages[Math.Max(0, group - 1)];

    /// <summary>The open group keeps its given ratio, whatever the curve does there.</summary>
    private SmoothSolution Reproduced(HazardFit fit)
    {
        if (SmoothTightFit.IsIrregular(fit, ratios))
            warnings.Add(WarningCode.RatiosIrregular, age: null, new InversionMessages.RatiosIrregular());

        var table = fit.Curve.Table(ages.OpenAge, ratios.OpenPersonYears(fit.Curve), column.Radix);
        var adjustments = Adjustments(fit.Curve, openAdjustment: 0);
        return new SmoothSolution(table, CoarsestPrecision(), Noise: null, adjustments);
    }

    private SmoothSolution Smoothed(NoisyFit loose)
    {
        if (!loose.Fit.Converged)
            warnings.Add(WarningCode.FitNotConverged, age: null, new InversionMessages.FitNotConverged());

        var curve = loose.Fit.Curve;
        var table = curve.Table(ages.OpenAge, openPersonYears: null, column.Radix);
        var adjustments = Adjustments(curve, ratios.OpenAdjustment(curve));

        var mostMoved = Enumerable.Range(0, ages.Count).MaxBy(group => Math.Abs(adjustments[group]));
        var age = StartingAge(mostMoved);
        var warning = new InversionMessages.RatiosSmoothed(adjustments[mostMoved], age);
        warnings.Add(WarningCode.RatiosAdjusted, age, warning);

        return new SmoothSolution(table, CoarsestPrecision(), loose.Noise, adjustments);
    }

    private double[] Adjustments(HazardCurve curve, double openAdjustment)
    {
        var closed = Vectors.Of(ages.Open, group => ratios.Adjustment(curve, group));
        return [.. closed, openAdjustment];
    }

    private double CoarsestPrecision() => Enumerable.Range(0, ages.Open).Max(column.Precision);
}
