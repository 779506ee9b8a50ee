using MathNet.Numerics.Statistics;

namespace LifeTableApi.Domain.Completeness;

/// <summary>y = intercept + slope·d, through the points of a growth balance diagram.</summary>
public sealed record BalanceLine(double Intercept, double Slope, double Correlation)
{
    public double At(double deathRate) => Intercept + Slope * deathRate;

    /// <summary>How far each point lies above the line.</summary>
    public double[] Residuals(BalancePoints points) =>
        [.. points.Balances.Zip(points.DeathRates, (balance, deathRate) => balance - At(deathRate))];

    /// <summary>
    /// Both d and y have errors, so the slope is the ratio of their standard deviations, and not that of least squares.
    /// </summary>
    /// <returns>Null unless y rises with d.</returns>
    internal static BalanceLine? Through(BalancePoints points, AgeRange range)
    {
        var d = FitAges.Within(range, points.Ages, points.DeathRates);
        var y = FitAges.Within(range, points.Ages, points.Balances);

        var correlation = MathNet.Numerics.Statistics.Correlation.Pearson(d, y);
        var slope = y.StandardDeviation() / d.StandardDeviation();
        var intercept = y.Mean() - slope * d.Mean();

        var rises = correlation > 0 && double.IsFinite(correlation) && double.IsFinite(intercept);
        return rises ? new BalanceLine(intercept, slope, correlation) : null;
    }
}
