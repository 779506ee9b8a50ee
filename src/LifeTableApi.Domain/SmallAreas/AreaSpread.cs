using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.SmallAreas;

/// <summary>
/// How areas' log rates spread about their region's: Ω = Σ σₖ²·Mₖ. The four parts are an area's level, and three waves
/// over age: at all ages, before old age, and in one sex only.
/// </summary>
internal sealed class AreaSpread
{
    public const int Parts = 4;

    /// <summary>The standard deviation of the normal prior on each ln σ².</summary>
    public const double PriorError = 1.5;

    // Areas differ fully up to age 35, and less and less toward 95, down to this share.
    private const double OldestAge = 95;
    private const double TaperYears = 60;
    private const double LeastTaper = 0.15;

    // Two ages this far apart have a correlation of 1 / e.
    private const double WaveYears = 30;

    // Deaths in the open group fall about this long after its start.
    private const double OpenGroupYears = 5;

    private static readonly double[] UsualSigmas = [0.15, 0.05, 0.12, 0.06];

    private readonly SquareMatrix[] shapes;

    public AreaSpread(AgeGrid ages, int sexes)
    {
        var cells = sexes * ages.Count;
        double MeanAge(int group) => group < ages.Open ? ages.Middle(group) : ages.OpenAge + OpenGroupYears;

        var x = Vectors.Of(cells, cell => MeanAge(cell % ages.Count));
        Taper = Array.ConvertAll(x, age => Math.Clamp((OldestAge - age) / TaperYears, LeastTaper, 1));

        double Level(int a, int b) => Taper[a] * Taper[b];
        double Wave(int a, int b) => Math.Exp(-Math.Abs(x[a] - x[b]) / WaveYears);
        double YoungWave(int a, int b) => Level(a, b) * Wave(a, b);
        double WaveOfOneSex(int a, int b) => a / ages.Count == b / ages.Count ? YoungWave(a, b) : 0;
        shapes =
        [
            SquareMatrix.Of(cells, Level),
            SquareMatrix.Of(cells, Wave),
            SquareMatrix.Of(cells, YoungWave),
            SquareMatrix.Of(cells, WaveOfOneSex),
        ];

        LogVariances = Vectors.Of(Parts, PriorLogVariance);
    }

    /// <summary>How far each cell follows an area's level.</summary>
    public double[] Taper { get; }

    /// <summary>ln σₖ², which the fit moves.</summary>
    public double[] LogVariances { get; }

    public static double PriorLogVariance(int part) => 2 * Math.Log(UsualSigmas[part]);

    /// <summary>σₖ²·Mₖ for each part.</summary>
    public SquareMatrix[] Covariances() =>
        [
            .. shapes.Select(
                (shape, k) => SquareMatrix.Of(shape.Size, (a, b) => Math.Exp(LogVariances[k]) * shape[a, b])
            ),
        ];
}
