using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <param name="Surprise">How far the observations lie from the prior, as a chi-square.</param>
/// <param name="Evidence">The log marginal likelihood, by which noise levels are compared.</param>
internal sealed record HazardFit(HazardCurve Curve, bool Converged, double Surprise, double Evidence);

/// <summary>
/// Finds the most probable hazards given observed ratios, by Gauss-Newton in its dual form: each step solves one
/// equation for each ratio, about twenty, instead of one for each year of age.
/// </summary>
internal sealed class HazardFitter(
    Sex sex,
    int firstAge,
    int openAge,
    HazardPrior prior,
    IReadOnlyList<RatioObservation> observations
)
{
    private const int Size = HazardPrior.Size;

    // Hazards stay where survivors can be told apart in a double.
    private const double LowestLog = -18,
        HighestLog = 1.5;

    private readonly double[] mean = prior.Mean;
    private readonly double[][] slopes = [.. observations.Select(_ => new double[Size])];
    private readonly double[][] responses = [.. observations.Select(_ => new double[Size])];
    private readonly double[] system = new double[observations.Count * observations.Count];

    public HazardCurve Start => Curve(mean);

    /// <param name="errorCovariance">Between the errors in ln(ratio) of two observations.</param>
    public HazardFit Fit(Func<int, int, double> errorCovariance, HazardCurve curve)
    {
        var count = observations.Count;
        double[] residuals = new double[count],
            weights = new double[count];
        double surprise = 0,
            damping = 1,
            previousMove = double.MaxValue;
        for (var iteration = 0; iteration < 60; iteration++)
        {
            Linearise(curve, errorCovariance, residuals);
            if (!Cholesky.Factor(system, count))
                break;
            residuals.CopyTo(weights, 0);
            Cholesky.Solve(system, weights);
            surprise = Vectors.Dot(residuals, weights);

            double[] target = [.. mean];
            for (var i = 0; i < count; i++)
                Vectors.AddScaled(target, responses[i], weights[i]);
            var move = Vectors.LargestDifference(target, curve.Logs);
            if (!double.IsFinite(move))
                break;

            // Shorter steps once they stop shrinking, which ends any cycle between two curves.
            if (move > 0.9 * previousMove && move < 1)
                damping = Math.Max(0.1, damping * 0.6);
            var (logs, share) = (curve.Logs, damping / Math.Max(1, move));
            (curve, previousMove) = (Curve(Vectors.Of(Size, x => double.Lerp(logs[x], target[x], share))), move);
            if (move < 2e-5)
                return new(curve, true, surprise, -(surprise + Cholesky.LogDeterminant(system, count)) / 2);
        }
        return new(curve, false, surprise, double.NegativeInfinity);
    }

    /// <summary>The fit at the noise level, of a falling series, that the observations make most likely.</summary>
    public (HazardFit Fit, double Noise) FitNoisy(
        Func<double, Func<int, int, double>> errorCovarianceAt,
        double leastNoise
    )
    {
        var (best, bestNoise) = (new HazardFit(Start, false, 0, double.NegativeInfinity), 5.0);
        for (var noise = bestNoise; noise >= leastNoise; noise /= 1.6)
        {
            var fit = Fit(errorCovarianceAt(noise), best.Curve);
            if (fit.Evidence > best.Evidence)
                (best, bestNoise) = (fit, noise);
            else if (best.Converged && fit.Evidence < best.Evidence - 30)
                break;
        }
        return (best, bestNoise);
    }

    private HazardCurve Curve(double[] logs) =>
        new(
            sex,
            firstAge,
            Math.Max(110, openAge + 5),
            Array.ConvertAll(logs, log => Math.Clamp(log, LowestLog, HighestLog))
        );

    private void Linearise(HazardCurve curve, Func<int, int, double> errorCovariance, double[] residuals)
    {
        for (var i = 0; i < residuals.Length; i++)
        {
            curve.Slopes(observations[i], slopes[i]);
            Array.Clear(responses[i]);
            var row = system.AsSpan(i * residuals.Length, i + 1);
            for (var j = 0; j <= i; j++)
                row[j] = errorCovariance(i, j);
            residuals[i] = Math.Log(observations[i].Value / curve.Ratio(observations[i]));
            for (var x = 0; x < Size; x++)
            {
                var slope = slopes[i][x];
                if (slope == 0)
                    continue;
                Vectors.AddScaled(responses[i], prior.Covariance[x], slope);
                residuals[i] += slope * (curve.Logs[x] - mean[x]);
            }
            for (var x = 0; x < Size; x++)
            {
                if (slopes[i][x] == 0)
                    continue;
                for (var j = 0; j <= i; j++)
                    row[j] += slopes[i][x] * responses[j][x];
            }
        }
    }
}
