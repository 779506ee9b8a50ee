using System.Collections.Concurrent;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <summary>
/// How ln(hazard) varies about the prior's mean: along the shapes seen in real tables of a level, and smoothly beyond
/// them. The spreads are standard deviations on the log scale. They are tuned, not fitted.
/// </summary>
internal static class HazardCovariance
{
    // Room for a smooth departure that no training table had, and the span of ages over which one holds together.
    private const double SmoothSpread = 0.1;
    private const double SmoothYears = 8;

    // Room for each year to stray alone.
    private const double YearlySpread = 0.03;

    // Published tables close in many ways, so both spreads widen past this age, by their own size every few years.
    private const int FreerFromAge = 80;
    private const double YearsPerWidening = 8;

    // Room for an a0 that was not made by Coale and Demeny's rule.
    private const double A0Spread = 0.15;

    // A matrix costs far more than a fit, so levels are rounded to this step and their matrices kept.
    private const double LevelStep = 0.25;

    private static readonly ConcurrentDictionary<(Sex Sex, int Steps), double[][]> Known = new();

    /// <param name="level">The index of child mortality, within the regressions' anchors.</param>
    public static double[][] For(Sex sex, double level)
    {
        var steps = (int)Math.Round(level / LevelStep);
        return Known.GetOrAdd((sex, steps), key => Matrix(key.Sex, key.Steps * LevelStep));
    }

    private static double[][] Matrix(Sex sex, double level)
    {
        var blend = HazardRegression.Blend(sex, level);
        return [.. Enumerable.Range(0, HazardPrior.Size).Select(one => Row(blend, one))];
    }

    private static double[] Row(RegressionShare[] blend, int one) =>
        Vectors.Of(HazardPrior.Size, other => Between(blend, one, other));

    private static double Between(RegressionShare[] blend, int one, int other)
    {
        // The departure of a0 is independent of the hazards.
        if (one == HazardPrior.A0Index || other == HazardPrior.A0Index)
            return one == other ? A0Spread * A0Spread : 0;

        var learned = blend.Sum(part => part.Share * part.Regression.Covariance(one, other));
        return learned + Unlearned(one, other);
    }

    private static double Unlearned(int oneAge, int otherAge)
    {
        var smooth = SmoothSpread * SmoothSpread * Matern(Math.Abs(oneAge - otherAge));
        var yearly = oneAge == otherAge ? YearlySpread * YearlySpread : 0;
        return Widening(oneAge) * Widening(otherAge) * (smooth + yearly);
    }

    /// <summary>The Matérn 5/2 correlation: (1 + d + d²/3)·exp(−d), with d = √5·distance / length.</summary>
    private static double Matern(int yearsApart)
    {
        var d = Math.Sqrt(5) * yearsApart / SmoothYears;
        return (1 + d + d * d / 3) * Math.Exp(-d);
    }

    private static double Widening(int age) => 1 + Math.Max(0, age - FreerFromAge) / YearsPerWidening;
}
