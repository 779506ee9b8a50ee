using LifeTableApi.Domain.Numerics;

namespace LifeTableApi.Domain.Inversion;

/// <summary>
/// One Gauss-Newton step toward the most probable log hazards θ. Their prior has mean m and covariance K. The observed
/// log ratios y have errors of covariance R; on a curve they come out as f(θ), with derivatives J.
/// <code>
/// residuals   r = y − f(θ) + J·(θ − m)
/// system      S = J·K·Jᵀ + R
/// weights     w = S⁻¹·r
/// next θ        = m + K·Jᵀ·w
/// </code>
/// This dual form solves one equation for each ratio, about twenty, instead of one for each year of age.
/// The arrays are reused from step to step.
/// </summary>
internal sealed class HazardStep(HazardPrior prior, IReadOnlyList<RatioObservation> observations)
{
    private readonly int count = observations.Count;

    // J and J·K, with a row for each observation.
    private readonly double[][] slopes = EmptyRows(observations.Count);
    private readonly double[][] responses = EmptyRows(observations.Count);

    // The lower triangle of S, row by row, until its Cholesky factor overwrites it.
    private readonly double[] system = new double[observations.Count * observations.Count];

    private readonly double[] residuals = new double[observations.Count];
    private readonly double[] weights = new double[observations.Count];

    /// <summary>The next θ, from a curve. Null if the system can't be solved.</summary>
    public double[]? From(HazardCurve curve, IRatioErrors errors)
    {
        for (var i = 0; i < count; i++)
        {
            curve.WriteSlopes(observations[i], slopes[i]);
            WriteResidualAndResponse(i, curve);
            WriteSystemRow(i, errors);
        }

        if (!Cholesky.Factor(system, count))
            return null;
        residuals.CopyTo(weights, 0);
        Cholesky.Solve(system, weights);

        double[] next = [.. prior.Mean];
        for (var i = 0; i < count; i++)
            Vectors.AddScaled(next, responses[i], weights[i]);
        return next;
    }

    /// <summary>rᵀ·S⁻¹·r, at the latest step.</summary>
    public double Surprise() => Vectors.Dot(residuals, weights);

    /// <summary>−(rᵀ·S⁻¹·r + ln|S|) / 2, at the latest step.</summary>
    public double Evidence() => -(Surprise() + Cholesky.LogDeterminant(system, count)) / 2;

    private static double[][] EmptyRows(int count) =>
        [.. Enumerable.Range(0, count).Select(_ => new double[HazardPrior.Size])];

    /// <summary>Row i of r and of J·K. A ratio depends on few ages, so the zeros of J are skipped.</summary>
    private void WriteResidualAndResponse(int i, HazardCurve curve)
    {
        var slope = slopes[i];
        var response = responses[i];
        Array.Clear(response);

        var residual = Math.Log(observations[i].Value / curve.Ratio(observations[i]));
        for (var x = 0; x < HazardPrior.Size; x++)
        {
            if (slope[x] == 0)
                continue;
            residual += slope[x] * (curve.Logs[x] - prior.Mean[x]);
            Vectors.AddScaled(response, prior.Covariance[x], slope[x]);
        }
        residuals[i] = residual;
    }

    /// <summary>Row i of S, as far as the diagonal.</summary>
    private void WriteSystemRow(int i, IRatioErrors errors)
    {
        var row = system.AsSpan(i * count, i + 1);
        for (var j = 0; j <= i; j++)
            row[j] = errors.Covariance(i, j);

        var slope = slopes[i];
        for (var x = 0; x < HazardPrior.Size; x++)
        {
            if (slope[x] == 0)
                continue;
            for (var j = 0; j <= i; j++)
                row[j] += slope[x] * responses[j][x];
        }
    }
}
