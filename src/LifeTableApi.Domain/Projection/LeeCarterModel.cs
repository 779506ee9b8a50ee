using MathNet.Numerics.Distributions;

namespace LifeTableApi.Domain.Projection;

/// <summary>
/// ln m(x, t) = a(x) + b(x)·k(t), with k a random walk with drift (Lee and Carter, 1992).
/// Several populations share b and k, as in Li and Lee's common factor, so that they can't drift apart.
/// </summary>
public sealed class LeeCarterModel
{
    // However much of k's wobble chance could explain, this share is still taken as lasting.
    private const double LeastLastingShare = 0.1;

    private readonly IReadOnlyList<double> years;

    internal LeeCarterModel(IReadOnlyList<double> years, LeeCarterTerms terms)
    {
        this.years = years;
        Terms = terms;
        Drift = (Kt[^1] - Kt[0]) / YearsSpanned;
        Sigma = Math.Sqrt(ShockVariance());
    }

    public LeeCarterFit Fit => Terms.Fit;

    /// <summary>Mean log rates, one row for each population.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Ax => Terms.Ax;

    /// <summary>How strongly each age's log rate follows k.</summary>
    public IReadOnlyList<double> Bx => Terms.Bx;

    /// <summary>The level of mortality in each observed year.</summary>
    public IReadOnlyList<double> Kt => Terms.Kt;

    /// <summary>The change in k each year.</summary>
    public double Drift { get; }

    /// <summary>The standard deviation of one year's shock to k.</summary>
    public double Sigma { get; }

    /// <summary>
    /// The share of the log rates' variation about a(x), or of the Poisson deviance, that b(x)·k(t) accounts for.
    /// </summary>
    public double VarianceExplained => Terms.Explained;

    internal LeeCarterTerms Terms { get; }

    private double YearsSpanned => years[^1] - years[0];

    /// <summary>One for each step between years, less one for the drift.</summary>
    private int DegreesOfFreedom => years.Count - 2;

    /// <summary>The forecast of k and the half-width of its interval, which allows for error in the drift.</summary>
    public (double K, double Margin) Forecast(double date, double confidence)
    {
        var horizon = date - years[^1];
        var k = Kt[^1] + Drift * horizon;

        // At a horizon h after T years, the variance is σ²·(h + h²/T): the shocks to come, and the error in the drift.
        var ofShocks = Sigma * Sigma * (horizon + horizon * horizon / YearsSpanned);

        // Chance in the first and last k passes into the drift too.
        var ofChance = 2 * Terms.KNoise * Math.Pow(horizon / YearsSpanned, 2);
        return (k, Quantile(confidence) * Math.Sqrt(ofShocks + ofChance));
    }

    /// <summary>Student's t: how many standard deviations an interval reaches on each side.</summary>
    internal double Quantile(double confidence) =>
        StudentT.InvCDF(location: 0, scale: 1, DegreesOfFreedom, p: 0.5 + confidence / 2);

    /// <summary>
    /// σ². A step of s years has variance s·σ², so years may be unevenly spaced. Chance at its two ends adds to that,
    /// and is taken off, since it doesn't last.
    /// </summary>
    private double ShockVariance()
    {
        var squares = 0.0;
        var byChance = 0.0;
        for (var t = 1; t < years.Count; t++)
        {
            var step = years[t] - years[t - 1];
            var shock = Kt[t] - Kt[t - 1] - Drift * step;
            squares += Math.Pow(shock, 2) / step;
            byChance += 2 * Terms.KNoise / step;
        }
        // The squares that chance gives vary too, by √(3/n) of their mean. One such deviation more is still chance.
        var explainedByChance = byChance * (1 + Math.Sqrt(3.0 / (years.Count - 1)));
        return Math.Max(squares - explainedByChance, LeastLastingShare * squares) / DegreesOfFreedom;
    }
}
