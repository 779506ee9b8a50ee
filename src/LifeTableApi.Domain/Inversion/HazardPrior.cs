using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <summary>
/// What human mortality looks like before the ratios are fitted: a Gaussian law for ln(hazard) by single year of age.
/// Its mean is a regression on two indices, of child and of adult mortality. <see cref="HazardCovariance"/> says how
/// it varies about that mean.
/// </summary>
internal sealed record HazardPrior(double[] Mean, double[][] Covariance)
{
    /// <summary>Ages 0 to 135, then the departure of ln a0 from its rule.</summary>
    public const int Size = 137;

    public const int A0Index = Size - 1;

    // Rules of thumb, for an input that gives only one of the indices.
    private const double AdultIndexPerChildIndex = 0.5;
    private const double ChildIndexPerAdultIndex = 1.5;
    private const double LowestGuessedChildIndex = -3;
    private const double HighestGuessedChildIndex = 1.8;

    // Centred as in tools/fit_hazard_prior.py, and held to the range that it saw.
    private static readonly MortalityIndex ChildIndex = new(Centre: 3, Lowest: -3.5, Highest: 2.2);
    private static readonly MortalityIndex AdultIndex = new(Centre: 1.7, Lowest: -2.3, Highest: 2.5);

    /// <param name="birthRatio">5L0 / (5·l0), where the input gives it.</param>
    /// <param name="adultRatio">5L55 / 5L15, where the input gives it.</param>
    public static HazardPrior For(Sex sex, double? birthRatio, double? adultRatio)
    {
        var knownAdult = AdultIndex.Of(adultRatio);
        var child = ChildIndex.Of(birthRatio) ?? GuessChildIndex(knownAdult);
        var adult = knownAdult ?? AdultIndexPerChildIndex * child;
        double[] predictors = [1, child, adult, child * child];

        // The departure of a0 keeps a mean of 0.
        var mean = new double[Size];
        var level = Math.Clamp(child, HazardRegression.LowestAnchor, HazardRegression.HighestAnchor);
        foreach (var (regression, share) in HazardRegression.Blend(sex, level))
        {
            for (var age = 0; age < A0Index; age++)
                mean[age] += share * regression.Mean(age, predictors);
        }
        return new HazardPrior(mean, HazardCovariance.For(sex, level));
    }

    /// <summary>With neither index known, mortality is taken to be at the centre of both.</summary>
    private static double GuessChildIndex(double? adult)
    {
        var guess = ChildIndexPerAdultIndex * (adult ?? 0);
        return Math.Clamp(guess, LowestGuessedChildIndex, HighestGuessedChildIndex);
    }

    /// <summary>ln(−ln(ratio)) + Centre: the logarithm of the cumulative hazard behind a survival ratio.</summary>
    private readonly record struct MortalityIndex(double Centre, double Lowest, double Highest)
    {
        /// <summary>Null if the ratio is unknown, or shows no deaths.</summary>
        public double? Of(double? ratio)
        {
            if (ratio is not < 1)
                return null;

            var index = Math.Log(-Math.Log(ratio.Value)) + Centre;
            return Math.Clamp(index, Lowest, Highest);
        }
    }
}
