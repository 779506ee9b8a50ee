using LifeTableApi.Domain.Numerics;

namespace LifeTableApi.Domain.Projection;

/// <summary>
/// How a Lee-Carter model was fitted: by singular value decomposition of log rates, or by Poisson likelihood.
/// </summary>
public enum LeeCarterFit
{
    Svd,
    Poisson,
}

/// <summary>The terms of ln m(x, t) = a(x) + b(x)·k(t), with b adding up to 1 and k to 0.</summary>
/// <param name="Ax">A row for each population.</param>
/// <param name="Explained">The share of the variation about a(x) that b·k accounts for.</param>
/// <param name="KNoise">The variance that chance in the deaths gives to each k; 0 where it is not known.</param>
internal sealed record LeeCarterTerms(
    LeeCarterFit Fit,
    double[][] Ax,
    double[] Bx,
    double[] Kt,
    double Explained,
    double KNoise
)
{
    // Where rising and falling ages cancel out, dividing b by its sum would blow it up.
    private const double SmallestPatternSum = 1e-3;

    /// <summary>What b is divided by, and k multiplied by, so that b adds up to 1.</summary>
    public static double Scale(double patternSum) => Math.Abs(patternSum) > SmallestPatternSum ? patternSum : 1;

    public double[] LogRates(int population, int year) =>
        Vectors.Of(Bx.Length, x => Ax[population][x] + Bx[x] * Kt[year]);
}
