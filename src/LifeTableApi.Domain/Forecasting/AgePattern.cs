using LifeTableApi.Domain.Projection;

namespace LifeTableApi.Domain.Forecasting;

/// <summary>How a gain in life expectancy is shared among the ages.</summary>
public enum ForecastPattern
{
    Decline,
    RotatedLeeCarter,
    Logit,
}

/// <summary>
/// Finds the rates of one population, or of a male and a female one together, at given life expectancies.
/// </summary>
/// <param name="shifters">One, or the male and then the female. Every array here is in their order.</param>
internal abstract class AgePattern(IReadOnlyList<RateShifter> shifters)
{
    // From here rates are extrapolated, and men's are held at women's (Li, Lee and Gerland 2013, as the UN applies it).
    private const int HeldFromAge = 105;

    /// <summary>Whether each date goes on from the one before, and not from the jump-off.</summary>
    public virtual bool IsChained => false;

    protected IReadOnlyList<RateShifter> Shifters => shifters;

    public double[][] Reach(double[] targets, double[][] from)
    {
        double[] Shift(int population, double[]? floors) =>
            shifters[population].Reach(targets[population], Start(population, targets, from), Pace(targets), floors);

        if (targets is not [var maleTarget, var femaleTarget])
            return [Shift(0, floors: null)];

        var female = Shift(1, floors: null);
        var male = Shift(0, femaleTarget > maleTarget ? AtOldestAges(female) : null);
        return [male, female];
    }

    /// <summary>How fast each age's log rate falls, on any scale. None is negative.</summary>
    public abstract double[] Pace(double[] targets);

    /// <summary>The rates that are then shifted.</summary>
    protected virtual double[] Start(int population, double[] targets, double[][] from) => from[population];

    private double[] AtOldestAges(double[] rates) =>
        [.. rates.Select((rate, i) => shifters[0].Ages[i] >= HeldFromAge ? rate : 0)];
}
