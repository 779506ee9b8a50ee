using LifeTableApi.Domain.Numerics;

namespace LifeTableApi.Domain.Inversion;

/// <summary>
/// The smooth method's answer to ratios that no plausible hazard reproduces. Each is taken to carry noise beside its
/// rounding, at the one level that the ratios make most likely.
/// </summary>
internal static class SmoothLooseFit
{
    // The search for the level ends here, below the rounding of ratios with five decimals.
    private const double LeastNoise = 1e-6;

    // Noise in a ratio is noise/ratio in its logarithm. A smaller ratio counts as this one, a tuned floor, lest the
    // oldest ages lose all weight in the fit.
    private const double SmallestRatio = 0.3;

    // A relative error of 1e-7 in e0: as good as exact, yet the system can still be solved.
    private const double ExpectancyVariance = 1e-14;

    public static NoisyFit Of(SmoothRatios ratios) =>
        ratios.Fitter().FitNoisy(noise => new IndependentErrors(Variances(ratios, noise)), LeastNoise);

    /// <summary>The same, held to the e0 that the ratios give; null if no fit converges when so held.</summary>
    public static NoisyFit? KeepingExpectancy(SmoothRatios ratios)
    {
        var held = ratios.FitterWithExpectancy().FitNoisy(noise => ErrorsWithExpectancy(ratios, noise), LeastNoise);
        return held.Fit.Converged ? held : null;
    }

    private static IndependentErrors ErrorsWithExpectancy(SmoothRatios ratios, double noise) =>
        new([.. Variances(ratios, noise), ExpectancyVariance]);

    /// <summary>Of each group's log ratio.</summary>
    private static double[] Variances(SmoothRatios ratios, double noise)
    {
        var closed = Vectors.Of(ratios.Ages.Open, group => ClosedGroupVariance(ratios, group, noise));
        return [.. closed, OpenGroupVariance(noise)];
    }

    private static double ClosedGroupVariance(SmoothRatios ratios, int group, double noise)
    {
        var ratio = Math.Clamp(ratios.Column.Ratio(group), SmallestRatio, 1);
        return Math.Pow(ratios.RoundingError(group), 2) + Math.Pow(noise / ratio, 2);
    }

    /// <summary>The open group is as noisy as any closed one can be.</summary>
    private static double OpenGroupVariance(double noise) =>
        Math.Pow(SmoothRatios.OpenGroupError, 2) + Math.Pow(noise / SmallestRatio, 2);
}
