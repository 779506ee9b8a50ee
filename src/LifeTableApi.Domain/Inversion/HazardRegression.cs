using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

internal readonly record struct RegressionShare(HazardRegression Regression, double Share);

/// <summary>
/// What tools/fit_hazard_prior.py learned of ln(hazard) from real tables, for one sex and near one level of the child
/// index, its anchor. The figures are in Figures/hazard-prior.csv.
/// </summary>
/// <param name="Rows">By age: the coefficients of the predictors, then the principal shapes of what they leave.</param>
internal sealed record HazardRegression(Sex Sex, double Anchor, double[][] Rows)
{
    // The script's three anchors.
    public const double LowestAnchor = -2;
    public const double HighestAnchor = 1;
    private const double AnchorSpacing = 1.5;

    // The file's columns. The figures run from the first to the end of the line.
    private const int SexColumn = 0;
    private const int AnchorColumn = 1;
    private const int FirstFigureColumn = 3;

    // Among the figures, the predictors are 1, the child index, the adult index and the child index squared.
    private const int Predictors = 4;
    private const int FirstIndex = 1;
    private const int Indices = 2;

    // The input may fix neither index, so each is left a standard deviation of 0.5.
    private const double IndexVariance = 0.25;

    private static readonly HazardRegression[] All = Load();

    /// <summary>The regressions on either side of a level, with shares that interpolate between them.</summary>
    public static RegressionShare[] Blend(Sex sex, double level)
    {
        var sexes = sex == Sex.Both ? 2 : 1;
        List<RegressionShare> blend = [];
        foreach (var regression in All)
        {
            var suitsSex = sex == Sex.Both || regression.Sex == sex;
            var distance = Math.Abs(regression.Anchor - level);
            if (suitsSex && distance < AnchorSpacing)
                blend.Add(new RegressionShare(regression, (1 - distance / AnchorSpacing) / sexes));
        }
        return [.. blend];
    }

    public double Mean(int age, double[] predictors) => Vectors.Dot(predictors, At(age));

    /// <summary>Between two ages: along the principal shapes, and along the effects of the two indices.</summary>
    public double Covariance(int oneAge, int otherAge)
    {
        var alongShapes = Vectors.Dot(Shapes(oneAge), Shapes(otherAge));
        var alongIndices = Vectors.Dot(IndexEffects(oneAge), IndexEffects(otherAge));
        return alongShapes + IndexVariance * alongIndices;
    }

    private static HazardRegression[] Load()
    {
        var bySexAndAnchor = PublishedFigures.Rows("hazard-prior").GroupBy(SexAndAnchor, Figures);
        return [.. bySexAndAnchor.Select(rows => new HazardRegression(rows.Key.Sex, rows.Key.Anchor, [.. rows]))];
    }

    private static (Sex Sex, double Anchor) SexAndAnchor(string[] line) =>
        (PublishedFigures.SexOf(line[SexColumn]), PublishedFigures.Number(line[AnchorColumn]));

    private static double[] Figures(string[] line) =>
        Array.ConvertAll(line[FirstFigureColumn..], PublishedFigures.Number);

    /// <summary>The last row holds for all later ages.</summary>
    private double[] At(int age) => Rows[Math.Min(age, Rows.Length - 1)];

    private ReadOnlySpan<double> Shapes(int age) => At(age).AsSpan(Predictors);

    private ReadOnlySpan<double> IndexEffects(int age) => At(age).AsSpan(FirstIndex, Indices);
}
