using LifeTableApi.Domain.Numerics;

namespace LifeTableApi.Domain.Smoothing;

/// <summary>
/// De Beer (2012), as Gonzaga and Schmertmann (2016) fit it: log rates at ages 0 to 99 are a standard's, plus a broken
/// line whose values at seven knots are penalised for their differences.
/// </summary>
public static class Topals
{
    public const int Ages = 100;

    // With this λ the penalty is the plain sum of the squared differences.
    private const double Kappa = 2;

    private static readonly int[] Knots = [0, 1, 10, 20, 40, 70, 99];
    private static readonly SparseRow[] Basis = [.. Enumerable.Range(0, Ages).Select(BetweenKnots)];
    private static readonly SparseRow[] Differences =
    [
        .. Enumerable.Range(0, Knots.Length - 1).Select(k => new SparseRow(k, [-1, 1])),
    ];

    /// <summary>The rates at every age from 0 to 99. The level has no penalty, so there must be a death.</summary>
    /// <param name="bounds">Where each group starts, and where the last one ends: 100 at most.</param>
    /// <param name="lastGroupShape">
    /// How the last group's people lie among its ages, on any scale. The authors spread every group's evenly.
    /// </param>
    public static FittedRates Fit(
        IReadOnlyList<int> bounds,
        IReadOnlyList<double> deaths,
        IReadOnlyList<double> exposure,
        IReadOnlyList<double> standardLogRates,
        IReadOnlyList<double>? lastGroupShape = null
    )
    {
        CountedGroup Spread(double died, int group)
        {
            var isShaped = group == deaths.Count - 1 && lastGroupShape is not null;
            var shape = Vectors.Of(bounds[group + 1] - bounds[group], year => isShaped ? lastGroupShape![year] : 1);
            var scale = exposure[group] / shape.Sum();
            return new CountedGroup(
                died,
                new SparseRow(bounds[group], Array.ConvertAll(shape, share => scale * share))
            );
        }

        var model = new PenalisedPoisson([.. standardLogRates], Basis, Differences, [.. deaths.Select(Spread)]);
        var solution = model.Solve(Kappa, start: new double[Knots.Length]);
        var (covariance, degreesOfFreedom) = model.Uncertainty(solution, Kappa);
        return new FittedRates(solution.LogRates, covariance, degreesOfFreedom);
    }

    private static SparseRow BetweenKnots(int age)
    {
        var below = Math.Min(Array.FindLastIndex(Knots, knot => knot <= age), Knots.Length - 2);
        var share = (double)(age - Knots[below]) / (Knots[below + 1] - Knots[below]);
        return new SparseRow(below, [1 - share, share]);
    }
}
