namespace LifeTableApi.Domain.Inversion;

/// <summary>
/// The errors in census ratios. They come from the counts: too high a count raises the ratio into its group, and
/// lowers the ratio out of it. The constants are tuned, not fitted.
/// </summary>
/// <param name="noise">The standard error of the log ratio of two groups of young ages.</param>
internal sealed class CensusErrors(IReadOnlyList<RatioObservation> observations, double noise) : IRatioErrors
{
    // Most of a count's error comes from how ages are reported, and so recurs at the same age in both censuses.
    private const double RecurringShare = 0.85;

    // Past this age a count's standard error grows, by its own size in each such span of years.
    private const int ErrorsGrowFromAge = 45;
    private const double YearsPerGrowth = 20;

    // The open ratio rests on a model's mean age in the open group, so it has an error of about 5% at any noise level.
    private const double OpenRatioVariance = 0.003;

    // The birth ratio comes from 5q0, not from the counts, and is held almost exactly.
    private const double BirthRatioVariance = 1e-8;

    public double Covariance(int one, int other) =>
        one == other ? Variance(observations[one]) : Covariance(observations[one], observations[other]);

    private static bool IsBirthRatio(RatioObservation ratio) => ratio.Denominator.IsRadix;

    /// <summary>Of a log count, in units of noise². A ratio has two counts, so a young one has half a unit.</summary>
    private static double CountVariance(AgeSpan group)
    {
        var growth = 1 + Math.Max(0, group.From - ErrorsGrowFromAge) / YearsPerGrowth;
        return Math.Pow(growth, 2) / 2;
    }

    /// <summary>Counts of different ages err independently.</summary>
    private static double SharedVariance(AgeSpan one, AgeSpan other) => one == other ? CountVariance(one) : 0;

    private double Variance(RatioObservation ratio)
    {
        if (IsBirthRatio(ratio))
            return BirthRatioVariance;

        var fromCounts = noise * noise * (CountVariance(ratio.Numerator) + CountVariance(ratio.Denominator));
        return ratio.Numerator.IsOpen ? fromCounts + OpenRatioVariance : fromCounts;
    }

    private double Covariance(RatioObservation one, RatioObservation other)
    {
        if (IsBirthRatio(one) || IsBirthRatio(other))
            return 0;

        // A group on the same side of both ratios moves them together, and one on opposite sides moves them apart.
        var shared =
            SharedVariance(one.Numerator, other.Numerator)
            + SharedVariance(one.Denominator, other.Denominator)
            - SharedVariance(one.Numerator, other.Denominator)
            - SharedVariance(one.Denominator, other.Numerator);
        return noise * noise * (RecurringShare * shared);
    }
}
