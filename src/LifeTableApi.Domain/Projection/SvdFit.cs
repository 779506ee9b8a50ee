using LifeTableApi.Domain.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace LifeTableApi.Domain.Projection;

/// <summary>Lee and Carter's own fit, by least squares on log rates. Every rate must be positive.</summary>
internal static class SvdFit
{
    // A sum of squares below this is rounding: the rates never changed.
    private const double NegligibleVariation = 1e-20;

    public static LeeCarterTerms Of(IReadOnlyList<RateSeries> series)
    {
        double[][][] logRates = [.. series.Select(Logarithms)];

        // a(x) is the mean of ln m(x, t) over the years.
        var ax = Array.ConvertAll(logRates, MeanByAge);

        // b(x)·k(t) is the first term of the singular value decomposition of what a(x) leaves.
        var centred = Centred(logRates, ax);
        var agePattern = centred.Svd().VT.Row(0);
        var timePattern = centred * agePattern;

        var scale = LeeCarterTerms.Scale(agePattern.Sum());
        var bx = (agePattern / scale).ToArray();
        var kt = (timePattern * scale).ToArray();
        return new LeeCarterTerms(LeeCarterFit.Svd, ax, bx, kt, ShareExplained(centred, timePattern), KNoise: 0);
    }

    private static double[][] Logarithms(RateSeries series) =>
        [.. series.Rates.Select(row => Vectors.Of(row.Count, x => Math.Log(row[x])))];

    private static double[] MeanByAge(double[][] rowsByYear) =>
        Vectors.Of(rowsByYear[0].Length, x => rowsByYear.Average(row => row[x]));

    /// <summary>ln m(x, t) − a(x), averaged over the populations, with a row for each year.</summary>
    private static Matrix<double> Centred(double[][][] logRates, double[][] ax)
    {
        double MeanDeparture(int t, int x) =>
            logRates.Select((rows, population) => rows[t][x] - ax[population][x]).Average();

        return Matrix<double>.Build.Dense(rows: logRates[0].Length, columns: ax[0].Length, MeanDeparture);
    }

    /// <summary>The first singular value squared, over the sum of all their squares.</summary>
    private static double ShareExplained(Matrix<double> centred, Vector<double> timePattern)
    {
        var total = Math.Pow(centred.FrobeniusNorm(), 2);
        var explained = timePattern.DotProduct(timePattern);
        return total > NegligibleVariation ? Math.Min(1, explained / total) : 1;
    }
}
