using LifeTableApi.Domain.Numerics;

namespace LifeTableApi.Domain.Inversion;

/// <summary>The smooth method's first try: a plausible hazard that gives each closed ratio to its precision.</summary>
internal static class SmoothTightFit
{
    // So wide a standard error, on the log scale, that the open group has no say in the curve.
    private const double IgnoredError = 3;

    // For each ratio. Ordinary tables score below 5, and a world war about 20. Past the greatest, it is noise posing
    // as mortality.
    private const double IrregularSurprise = 12;
    private const double GreatestSurprise = 250;

    private const int MostRounds = 16;

    // A ratio that strays has its error divided by its stray, up to the greatest, so that no round jolts the fit.
    // The error is then cut a little further, so that the ratio lands inside its precision. Both are tuned.
    private const double GreatestStray = 4;
    private const double FurtherCut = 0.7;

    /// <summary>Null if there is no such hazard, even with the open group ignored.</summary>
    public static HazardFit? Of(SmoothRatios ratios)
    {
        var fitter = ratios.Fitter();
        return Reproduce(ratios, fitter, SmoothRatios.OpenGroupError) ?? Reproduce(ratios, fitter, IgnoredError);
    }

    /// <summary>Whether a fit has an age pattern that only a war, a disaster or noise would give.</summary>
    public static bool IsIrregular(HazardFit fit, SmoothRatios ratios) =>
        fit.Surprise > IrregularSurprise * ratios.Ages.Count;

    /// <summary>Fits with rounding error alone, and again while any ratio strays past its precision.</summary>
    private static HazardFit? Reproduce(SmoothRatios ratios, HazardFitter fitter, double openGroupError)
    {
        double[] errors = [.. Vectors.Of(ratios.Ages.Open, ratios.RoundingError), openGroupError];
        var curve = fitter.PriorCurve();
        for (var round = 0; round < MostRounds; round++)
        {
            var variances = Array.ConvertAll(errors, error => error * error);
            var fit = fitter.Fit(new IndependentErrors(variances), start: curve);
            if (!fit.Converged || fit.Surprise > GreatestSurprise * ratios.Ages.Count)
                return null;

            curve = fit.Curve;
            var strays = TightenStrays(ratios, curve, errors);
            if (strays == 0)
                return fit;
        }
        return null;
    }

    /// <summary>Cuts the error of each ratio that is missed by more than its precision, and counts them.</summary>
    private static int TightenStrays(SmoothRatios ratios, HazardCurve curve, double[] errors)
    {
        var strays = 0;
        for (var group = 0; group < ratios.Ages.Open; group++)
        {
            var stray = Math.Abs(ratios.Adjustment(curve, group)) / ratios.Column.Precision(group);
            if (stray > 1)
            {
                errors[group] = errors[group] * FurtherCut / Math.Min(stray, GreatestStray);
                strays++;
            }
        }
        return strays;
    }
}
