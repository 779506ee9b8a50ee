using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Closing;

/// <summary>A rate as far as it is known: its best value, and the variance of its logarithm.</summary>
internal readonly record struct UncertainRate(double Value, double LogVariance)
{
    /// <summary>
    /// The gamma-Poisson update: an observation counts by the deaths expected in it. Unlike a mean of logarithms, it
    /// takes a rate of zero.
    /// </summary>
    /// <param name="noise">The variance of ln(observed rate), were this rate the true one.</param>
    public UncertainRate After(double observed, double noise)
    {
        var weight = LogVariance / (LogVariance + noise);
        return new UncertainRate(double.Lerp(Value, observed, weight), LogVariance * (1 - weight));
    }
}

/// <summary>
/// Takes the chance out of adult hazards, by a Kalman filter up the ages. Where deaths are many it returns what was
/// observed. Where they are few, younger ages and the experience of all countries fill in.
/// </summary>
internal static class HazardFilter
{
    // No population lies further from the usual level than this many standard deviations.
    private const double FurthestLevel = 4;

    /// <param name="exposures">The person-years behind each span's hazard: infinite for an exact one.</param>
    public static UncertainRate[] Run(AdultSpan[] spans, double[] exposures, Sex sex)
    {
        var filtered = new UncertainRate[spans.Length];
        var departure = 0.0;
        var variance = 0.0;
        for (var i = 0; i < spans.Length; i++)
        {
            var level = AdultLevels.EndingAt(spans[i].End);
            var usual = level.UsualFor(sex);
            variance = i == 0 ? level.Variance : level.Carried * level.Carried * variance + level.NewVariance;
            var expected = new UncertainRate(Math.Exp(usual + level.Carried * departure), variance);

            var noise = 1 / (expected.Value * exposures[i]) + spans[i].SplitVariance;
            var updated = expected.After(spans[i].Hazard, noise);

            departure = Math.Max(Math.Log(updated.Value) - usual, -FurthestLevel * Math.Sqrt(level.Variance));
            variance = updated.LogVariance;
            filtered[i] = new UncertainRate(Math.Exp(usual + departure), variance);
        }
        return filtered;
    }
}
