using LifeTableApi.Domain.Tables;
using MathNet.Numerics.Distributions;

namespace LifeTableApi.Domain.Forecasting;

/// <summary>
/// The interval around a forecast of e0, from the errors that the same forecast made in the past. It is wider at high
/// mortality, after an unsteady past, and for men; and wider below than above, since crises outnumber windfalls.
/// </summary>
internal sealed class E0Bounds
{
    // The scale is fitted around this level, and held beyond the levels that had many countries.
    private const double ReferenceLevel = 70;
    private const double LowestLevel = 45;
    private const double HighestLevel = 80;

    // Past 150 years the interval stops widening: it has long since said that anything may happen.
    private const double MostSteps = 30;

    private readonly double scaleAtOneStep;
    private readonly double power;
    private readonly double maleFactor;
    private readonly double lowerMultiple;
    private readonly double upperMultiple;

    public E0Bounds(E0Outlook outlook, ForecastCoefficients coefficients, double confidence)
    {
        var group = outlook.Volatility is null ? "latest" : "history";
        var level = Math.Clamp(outlook.StartingLevel, LowestLevel, HighestLevel);
        var byLevel = Math.Exp(coefficients[$"{group}.level"] * (ReferenceLevel - level));
        var byVolatility = 1 + coefficients[$"{group}.volatility"] * (outlook.Volatility ?? 0);
        scaleAtOneStep = byLevel * byVolatility;
        power = coefficients[$"{group}.power"];
        maleFactor = coefficients[$"{group}.male"];

        var multiples = coefficients.Knots($"{group}.multiple");
        lowerMultiple = Multiple(multiples, 0.5 - confidence / 2);
        upperMultiple = Multiple(multiples, 0.5 + confidence / 2);
    }

    /// <summary>Each is e0·exp(multiple·scale / e0): about e0 + multiple·scale, but never negative.</summary>
    public (double Lower, double Upper) Around(double e0, Sex sex, double yearsAhead)
    {
        var steps = Math.Clamp(yearsAhead / E0Outlook.StepYears, 1, MostSteps);
        var scale = scaleAtOneStep * Math.Pow(steps, power) * (sex == Sex.Male ? maleFactor : 1);
        return (e0 * Math.Exp(lowerMultiple * scale / e0), e0 * Math.Exp(upperMultiple * scale / e0));
    }

    /// <summary>A line through the two nearest fitted quantiles, on normal probability paper.</summary>
    private static double Multiple((double At, double Value)[] quantiles, double probability)
    {
        static double Probit(double p) => Normal.InvCDF(mean: 0, stddev: 1, p);

        var next = Math.Clamp(quantiles.Count(quantile => quantile.At < probability), 1, quantiles.Length - 1);
        var below = quantiles[next - 1];
        var above = quantiles[next];
        var share = (Probit(probability) - Probit(below.At)) / (Probit(above.At) - Probit(below.At));
        return double.Lerp(below.Value, above.Value, share);
    }
}
