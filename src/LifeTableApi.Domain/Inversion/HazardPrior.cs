using LifeTableApi.Domain.Models;

namespace LifeTableApi.Domain.Inversion;

/// <summary>
/// What human mortality looks like before any ratio is seen: a Gaussian law for ln(hazard) by single year of age.
/// Its mean follows child and adult mortality; it varies along the shapes seen in real tables, and smoothly beyond them.
/// </summary>
internal sealed class HazardPrior
{
    /// <summary>Ages 0 to 135, then the departure of ln a0 from its rule.</summary>
    public const int Size = 137, A0Index = Size - 1;

    private const int Predictors = 4;
    private const double SmoothSpread = 0.1, SmoothYears = 8, YearlySpread = 0.03, A0Spread = 0.15;

    private static readonly Lazy<HazardPrior>[] BySex = Array.ConvertAll(Enum.GetValues<Sex>(), sex => new Lazy<HazardPrior>(() => new(sex)));

    private readonly double[][][] rowsBySex;

    private HazardPrior(Sex sex)
    {
        rowsBySex = [.. PublishedFigures.Rows("hazard-prior").GroupBy(row => PublishedFigures.SexOf(row[0]))
            .Where(rows => sex == Sex.Both || rows.Key == sex)
            .Select(rows => rows.Select(row => Array.ConvertAll(row[2..], PublishedFigures.Number)).ToArray())];
        Covariance = [.. Enumerable.Range(0, Size).Select(i => Vectors.Of(Size, j => i < A0Index && j < A0Index ? Between(i, j) : i == j ? A0Spread * A0Spread : 0))];
    }

    public double[][] Covariance { get; }

    public static HazardPrior For(Sex sex) => BySex[(int)sex].Value;

    /// <param name="birthRatio">5L0 / (5·l0), where the input gives it.</param>
    /// <param name="adultRatio">5L55 / 5L15, where the input gives it.</param>
    public double[] Mean(double? birthRatio, double? adultRatio)
    {
        // Centred as in tools/fit_hazard_prior.py, and held to the range that it saw.
        static double? Index(double? ratio, double centre, double low, double high) =>
            ratio is < 1 ? Math.Clamp(Math.Log(-Math.Log(ratio.Value)) + centre, low, high) : null;
        var (child, adult) = (Index(birthRatio, 3, -3.5, 2.2), Index(adultRatio, 1.7, -2.3, 2.5));
        var c = child ?? Math.Clamp(1.5 * (adult ?? 0), -3, 1.8);
        double[] predictors = [1, c, adult ?? c / 2, c * c];

        var mean = new double[Size];
        foreach (var rows in rowsBySex)
            for (var age = 0; age < A0Index; age++) mean[age] += Vectors.Dot(predictors, Row(rows, age)) / rowsBySex.Length;
        return mean;
    }

    private static double[] Row(double[][] rows, int age) => rows[Math.Min(age, rows.Length - 1)];

    /// <summary>Published tables close in many ways, so the curve is left freer at the oldest ages.</summary>
    private static double Freedom(int age) => 1 + Math.Max(0, age - 80) / 8.0;

    private double Between(int one, int other)
    {
        // The child and adult effects count as shapes too, since the input may fix neither.
        var learned = rowsBySex.Average(rows =>
            Vectors.Dot(Row(rows, one).AsSpan(Predictors), Row(rows, other).AsSpan(Predictors))
            + 0.25 * Vectors.Dot(Row(rows, one).AsSpan(1, 2), Row(rows, other).AsSpan(1, 2)));
        var distance = Math.Sqrt(5) * Math.Abs(one - other) / SmoothYears;
        var matern = (1 + distance + distance * distance / 3) * Math.Exp(-distance);
        return learned + Freedom(one) * Freedom(other) * (SmoothSpread * SmoothSpread * matern + (one == other ? YearlySpread * YearlySpread : 0));
    }
}
