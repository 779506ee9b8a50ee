using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Forecasting;

/// <summary>Both sexes' life expectancy on one date.</summary>
/// <param name="Level">The mean of the two.</param>
/// <param name="Gap">The female minus the male.</param>
internal readonly record struct E0State(double Level, double Gap)
{
    // Each round cuts the error in the level by a factor of five or more.
    private const int Rounds = 8;

    public static E0State OfPair(double male, double female) => new((male + female) / 2, female - male);

    /// <summary>
    /// The other sex is unknown, so the gap is taken to be the one that populations at this level move toward.
    /// </summary>
    public static E0State OfOneSex(Sex sex, double e0, ForecastCoefficients coefficients)
    {
        var level = e0;
        var gap = 0.0;
        for (var round = 0; round < Rounds; round++)
        {
            gap = coefficients.GapTarget(level);
            level = e0 - ShareOfGap(sex) * gap;
        }
        return new E0State(level, gap);
    }

    public double Of(Sex sex) => Level + ShareOfGap(sex) * Gap;

    private static double ShareOfGap(Sex sex) =>
        sex switch
        {
            Sex.Male => -0.5,
            Sex.Female => 0.5,
            _ => 0,
        };
}
