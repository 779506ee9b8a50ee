using LifeTableApi.Domain.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace LifeTableApi.Domain.Projection;

/// <summary>
/// ln m(x, t) = a(x) + b(x)·k(t), with k a random walk with drift (Lee and Carter, 1992).
/// Several populations share b and k, as in Li and Lee's common factor, so that they can't drift apart.
/// </summary>
public sealed class LeeCarterModel
{
    private readonly IReadOnlyList<double> years;

    /// <param name="logRates">For each population, a row of ln m for each year.</param>
    internal LeeCarterModel(IReadOnlyList<double> years, IReadOnlyList<double[][]> logRates)
    {
        if (years.Count < 3)
            throw new ArgumentException("The walk's variance needs three years or more.", nameof(years));
        this.years = years;
        var groups = logRates[0][0].Length;
        var means = logRates.Select(rows => Vectors.Of(groups, x => rows.Average(row => row[x]))).ToArray();
        var centred = Matrix<double>.Build.Dense(years.Count, groups, (t, x) =>
            logRates.Select((rows, p) => rows[t][x] - means[p][x]).Average()
        );

        // The first right singular vector, scaled to add up to 1 unless its ages cancel out.
        var pattern = centred.Svd().VT.Row(0);
        var scale = Math.Abs(pattern.Sum()) > 1e-3 ? pattern.Sum() : 1;
        var k = centred * pattern;
        (Ax, Bx, Kt) = (means, (pattern / scale).ToArray(), (k * scale).ToArray());
        var total = Math.Pow(centred.FrobeniusNorm(), 2);
        VarianceExplained = total > 1e-20 ? Math.Min(1, k.DotProduct(k) / total) : 1;

        // Steps are weighted by their length, so years may be unevenly spaced.
        Drift = (Kt[^1] - Kt[0]) / (years[^1] - years[0]);
        Sigma = Math.Sqrt(
            Enumerable
                .Range(1, years.Count - 1)
                .Sum(t =>
                {
                    var step = years[t] - years[t - 1];
                    return Math.Pow(Kt[t] - Kt[t - 1] - Drift * step, 2) / step;
                }) / (years.Count - 2)
        );
    }

    /// <summary>Mean log rates, one row for each population.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Ax { get; }
    public IReadOnlyList<double> Bx { get; }
    public IReadOnlyList<double> Kt { get; }

    /// <summary>The change in k each year.</summary>
    public double Drift { get; }

    /// <summary>The standard deviation of one year's shock to k.</summary>
    public double Sigma { get; }

    public double VarianceExplained { get; }

    /// <summary>The forecast of k and the half-width of its interval, which allows for error in the drift.</summary>
    public (double K, double Margin) Forecast(double date, double confidence)
    {
        var horizon = date - years[^1];
        var quantile = StudentT.InvCDF(0, 1, years.Count - 2, 0.5 + confidence / 2);
        return (
            Kt[^1] + Drift * horizon,
            quantile * Sigma * Math.Sqrt(horizon + horizon * horizon / (years[^1] - years[0]))
        );
    }
}
