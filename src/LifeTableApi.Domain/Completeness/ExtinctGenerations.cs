using LifeTableApi.Domain.Numerics;

namespace LifeTableApi.Domain.Completeness;

/// <summary>
/// Bennett and Horiuchi's synthetic extinct generations. Everyone alive will die, so the deaths above an age, raised by
/// the growth between, imply the people at that age. Those over the people counted are the completeness.
/// </summary>
internal static class ExtinctGenerations
{
    // Far beyond any register's completeness, yet small enough to be squared and drawn.
    private const double LargestRatio = 1e6;

    public static MethodEstimate Synthetic(GroupedCounts counts, FitAges fitAges, double? openEx) =>
        Estimate(new MethodEstimate(CompletenessMethod.Seg), counts, fitAges, openEx, toCountedExposure: 1);

    /// <summary>The same, once the first census has the coverage that growth balance finds in the second.</summary>
    public static MethodEstimate Hybrid(GroupedCounts counts, MethodEstimate balance, FitAges fitAges, double? openEx)
    {
        var hybrid = new MethodEstimate(CompletenessMethod.GgbSeg);
        if (balance is not { Completeness: not null, Line: { } line })
            return hybrid.Failing(new CompletenessMessages.NeedsGrowthBalance());

        var scale = Math.Exp(-line.Intercept * counts.Interval);
        var matched = counts with { First = Array.ConvertAll(counts.First, people => people * scale) };

        // That scaled the exposure by √scale, but the rates will be corrected on the exposure as it was counted.
        return Estimate(hybrid, matched, fitAges, openEx, toCountedExposure: Math.Sqrt(scale));
    }

    /// <summary>The people in each closed group whom the deaths imply: 2.5·(n(x) + n(x+5)).</summary>
    /// <param name="growth">r(x), for each group.</param>
    public static double[] ImpliedPeople(double[] deaths, double[] growth, double openEx)
    {
        var open = deaths.Length - 1;
        var reaching = new double[deaths.Length];

        // n(A) = D(A)·(exp(z) − z²/6), with z = r(A)·e(A)
        var z = growth[open] * openEx;
        reaching[open] = deaths[open] * (Math.Exp(z) - z * z / 6);

        // n(x) = n(x+5)·exp(5·r(x)) + D(x)·exp(2.5·r(x))
        for (var i = open - 1; i >= 0; i--)
            reaching[i] = reaching[i + 1] * Math.Exp(5 * growth[i]) + deaths[i] * Math.Exp(2.5 * growth[i]);

        return Vectors.Of(open, i => 2.5 * (reaching[i] + reaching[i + 1]));
    }

    public static bool IsRatio(double value) => value is >= 0 and < LargestRatio;

    private static MethodEstimate Estimate(
        MethodEstimate estimate,
        GroupedCounts counts,
        FitAges fitAges,
        double? givenOpenEx,
        double toCountedExposure
    )
    {
        var exposure = counts.Exposure();
        var growth = NaturalGrowth(counts, exposure);
        if (OpenExpectancy.Of(counts, growth, givenOpenEx) is not { } openEx)
            return estimate.Failing(new CompletenessMessages.NoDeathRatio());

        var implied = ImpliedPeople(counts.Deaths, growth, openEx.Years);
        var byGroup = Vectors.Of(implied.Length, i => implied[i] / exposure[i] * toCountedExposure);
        var points = new GenerationPoints(counts.PointAges, byGroup[1..], openEx);
        if (!points.ByAge.All(IsRatio))
            return estimate.Failing(new CompletenessMessages.CountsOutOfScale());

        var range = fitAges.Of(points, fitAges.AfterMigration);
        return estimate.Giving(points.Within(range).Average()) with { Generations = points, Fitted = range };
    }

    /// <summary>r(x) = ln(P2 / P1) / t − M / E.</summary>
    private static double[] NaturalGrowth(GroupedCounts counts, double[] exposure)
    {
        double Growth(int group) => Math.Log(counts.Second[group] / counts.First[group]) / counts.Interval;

        return Vectors.Of(exposure.Length, group => Growth(group) - counts.Migrants[group] / exposure[group]);
    }
}
