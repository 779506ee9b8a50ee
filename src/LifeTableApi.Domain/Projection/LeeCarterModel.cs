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
    // Two years give the drift, and leave nothing to measure the shocks by.
    private const int FewestYears = 3;

    // Where rising and falling ages cancel out, dividing b by its sum would blow it up.
    private const double SmallestPatternSum = 1e-3;

    // A sum of squares below this is rounding: the rates never changed.
    private const double NegligibleVariation = 1e-20;

    private readonly IReadOnlyList<double> years;

    /// <param name="logRates">For each population, a row of ln m for each year.</param>
    internal LeeCarterModel(IReadOnlyList<double> years, IReadOnlyList<double[][]> logRates)
    {
        if (years.Count < FewestYears)
            throw new ArgumentException("The walk's variance needs three years or more.", nameof(years));
        this.years = years;

        // a(x) is the mean of ln m(x, t) over the years.
        double[][] ax = [.. logRates.Select(MeanByAge)];
        Ax = ax;

        // b(x)·k(t) is the first term of the singular value decomposition of what a(x) leaves.
        var centred = Centred(logRates, ax);
        var agePattern = centred.Svd().VT.Row(0);
        var timePattern = centred * agePattern;
        VarianceExplained = ShareExplained(centred, timePattern);

        // Lee and Carter scale b to add up to 1.
        var sum = agePattern.Sum();
        var scale = Math.Abs(sum) > SmallestPatternSum ? sum : 1;
        Bx = (agePattern / scale).ToArray();
        Kt = (timePattern * scale).ToArray();

        Drift = (Kt[^1] - Kt[0]) / YearsSpanned;
        Sigma = Math.Sqrt(ShockVariance());
    }

    /// <summary>Mean log rates, one row for each population.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Ax { get; }

    /// <summary>How strongly each age's log rate follows k.</summary>
    public IReadOnlyList<double> Bx { get; }

    /// <summary>The level of mortality in each observed year.</summary>
    public IReadOnlyList<double> Kt { get; }

    /// <summary>The change in k each year.</summary>
    public double Drift { get; }

    /// <summary>The standard deviation of one year's shock to k.</summary>
    public double Sigma { get; }

    /// <summary>The share of the log rates' variation about a(x) that b(x)·k(t) accounts for.</summary>
    public double VarianceExplained { get; }

    private double YearsSpanned => years[^1] - years[0];

    /// <summary>One for each step between years, less one for the drift.</summary>
    private int DegreesOfFreedom => years.Count - 2;

    /// <summary>The forecast of k and the half-width of its interval, which allows for error in the drift.</summary>
    public (double K, double Margin) Forecast(double date, double confidence)
    {
        var horizon = date - years[^1];
        var k = Kt[^1] + Drift * horizon;

        // At a horizon h after T years, the variance is σ²·(h + h²/T): the shocks to come, and the error in the drift.
        var varianceInShocks = horizon + horizon * horizon / YearsSpanned;
        var quantile = StudentT.InvCDF(location: 0, scale: 1, DegreesOfFreedom, p: 0.5 + confidence / 2);
        var margin = quantile * Sigma * Math.Sqrt(varianceInShocks);
        return (k, margin);
    }

    private static double[] MeanByAge(double[][] rowsByYear)
    {
        var groups = rowsByYear[0].Length;
        return Vectors.Of(groups, x => rowsByYear.Average(row => row[x]));
    }

    /// <summary>ln m(x, t) − a(x), averaged over the populations, with a row for each year.</summary>
    private Matrix<double> Centred(IReadOnlyList<double[][]> logRates, double[][] ax)
    {
        double MeanDeparture(int t, int x) =>
            logRates.Select((rows, population) => rows[t][x] - ax[population][x]).Average();

        return Matrix<double>.Build.Dense(rows: years.Count, columns: ax[0].Length, MeanDeparture);
    }

    /// <summary>The first singular value squared, over the sum of all their squares.</summary>
    private static double ShareExplained(Matrix<double> centred, Vector<double> timePattern)
    {
        var total = Math.Pow(centred.FrobeniusNorm(), 2);
        var explained = timePattern.DotProduct(timePattern);
        return total > NegligibleVariation ? Math.Min(1, explained / total) : 1;
    }

    /// <summary>σ². A step of s years has variance s·σ², so years may be unevenly spaced.</summary>
    private double ShockVariance()
    {
        var sum = 0.0;
        for (var t = 1; t < years.Count; t++)
        {
            var step = years[t] - years[t - 1];
            var shock = Kt[t] - Kt[t - 1] - Drift * step;
            sum += Math.Pow(shock, 2) / step;
        }
        return sum / DegreesOfFreedom;
    }
}
