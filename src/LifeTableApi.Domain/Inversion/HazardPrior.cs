using System.Collections.Concurrent;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <summary>
/// What human mortality looks like before the ratios are fitted: a Gaussian law for ln(hazard) by single year of age.
/// Its mean follows child and adult mortality; it varies along the shapes seen in real tables of that level, and smoothly beyond them.
/// </summary>
internal sealed record HazardPrior(double[] Mean, double[][] Covariance)
{
    /// <summary>Ages 0 to 135, then the departure of ln a0 from its rule.</summary>
    public const int Size = 137,
        A0Index = Size - 1;

    private const int Predictors = 4;
    private const double SmoothSpread = 0.1,
        SmoothYears = 8,
        YearlySpread = 0.03,
        A0Spread = 0.15;

    // Fitted at three levels of child mortality, this far apart. Covariances are kept at finer steps between them.
    private const double LowestAnchor = -2,
        HighestAnchor = 1,
        AnchorSpacing = 1.5,
        CovarianceStep = 0.25;

    private static readonly Component[] Components =
    [
        .. PublishedFigures
            .Rows("hazard-prior")
            .GroupBy(row => (Sex: PublishedFigures.SexOf(row[0]), Anchor: PublishedFigures.Number(row[1])))
            .Select(rows => new Component(
                rows.Key.Sex,
                rows.Key.Anchor,
                [.. rows.Select(row => Array.ConvertAll(row[3..], PublishedFigures.Number))]
            )),
    ];

    private static readonly ConcurrentDictionary<(Sex Sex, int Step), double[][]> Covariances = new();

    /// <param name="birthRatio">5L0 / (5·l0), where the input gives it.</param>
    /// <param name="adultRatio">5L55 / 5L15, where the input gives it.</param>
    public static HazardPrior For(Sex sex, double? birthRatio, double? adultRatio)
    {
        // Centred as in tools/fit_hazard_prior.py, and held to the range that it saw.
        static double? Index(double? ratio, double centre, double low, double high) =>
            ratio is < 1 ? Math.Clamp(Math.Log(-Math.Log(ratio.Value)) + centre, low, high) : null;
        var (knownChild, adult) = (Index(birthRatio, 3, -3.5, 2.2), Index(adultRatio, 1.7, -2.3, 2.5));
        var child = knownChild ?? Math.Clamp(1.5 * (adult ?? 0), -3, 1.8);
        double[] predictors = [1, child, adult ?? child / 2, child * child];

        var (mean, level) = (new double[Size], Math.Clamp(child, LowestAnchor, HighestAnchor));
        foreach (var (component, share) in Blend(sex, level))
        {
            for (var age = 0; age < A0Index; age++)
                mean[age] += share * Vectors.Dot(predictors, component.At(age));
        }
        return new(
            mean,
            Covariances.GetOrAdd((sex, (int)Math.Round(level / CovarianceStep)), key =>
                CovarianceOf(Blend(key.Sex, key.Step * CovarianceStep))
            )
        );
    }

    private static (Component Component, double Share)[] Blend(Sex sex, double level) =>
        [
            .. Components
                .Where(component =>
                    (sex == Sex.Both || component.Sex == sex) && Math.Abs(component.Anchor - level) < AnchorSpacing
                )
                .Select(component =>
                    (component, (1 - Math.Abs(component.Anchor - level) / AnchorSpacing) / (sex == Sex.Both ? 2 : 1))
                ),
        ];

    private static double[][] CovarianceOf((Component Component, double Share)[] blend) =>
        [
            .. Enumerable
                .Range(0, Size)
                .Select(one =>
                    Vectors.Of(Size, other =>
                        one == A0Index || other == A0Index
                            ? (one == other ? A0Spread * A0Spread : 0)
                            : blend.Sum(part => part.Share * part.Component.Covariance(one, other))
                                + Unlearned(one, other)
                    )
                ),
        ];

    /// <summary>Room for shapes that no training table had: a Matérn 5/2 kernel, and a little for each year alone.</summary>
    private static double Unlearned(int one, int other)
    {
        // Published tables close in many ways, so the curve is left freer at the oldest ages.
        static double Freedom(int age) => 1 + Math.Max(0, age - 80) / 8.0;
        var distance = Math.Sqrt(5) * Math.Abs(one - other) / SmoothYears;
        var matern = (1 + distance + distance * distance / 3) * Math.Exp(-distance);
        return Freedom(one)
            * Freedom(other)
            * (SmoothSpread * SmoothSpread * matern + (one == other ? YearlySpread * YearlySpread : 0));
    }

    /// <param name="Rows">By age: the coefficients of the predictors, then the principal shapes of what they leave.</param>
    private sealed record Component(Sex Sex, double Anchor, double[][] Rows)
    {
        public double[] At(int age) => Rows[Math.Min(age, Rows.Length - 1)];

        /// <summary>The child and adult effects count as shapes too, since the input may fix neither.</summary>
        public double Covariance(int one, int other) =>
            Vectors.Dot(At(one).AsSpan(Predictors), At(other).AsSpan(Predictors))
            + 0.25 * Vectors.Dot(At(one).AsSpan(1, 2), At(other).AsSpan(1, 2));
    }
}
