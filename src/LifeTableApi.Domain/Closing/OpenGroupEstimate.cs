using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Closing;

/// <summary>
/// The best estimate of life expectancy at a table's open age. docs/construction.md gives the method and its error.
/// </summary>
/// <param name="RelativeError">
/// The standard error of its logarithm: chance, and the spread among real populations.
/// </param>
public sealed record OpenGroupEstimate(double Expectancy, double RelativeError)
{
    /// <summary>Below this open age the closed groups say too little about old age.</summary>
    public const int YoungestOpenAge = 50;

    // An open rate further than this many standard deviations from what the closed groups imply is believed only that
    // far.
    private const double FurthestBelieved = 4;

    // The fit takes 1 / m at 100+ for the truth, and so finds no error there. An exact rate still leaves about this
    // much.
    private const double LeastError = 0.01;

    // A step in ln m, over which the regressions' slopes are measured.
    private const double SmallStep = 0.01;

    /// <summary>The yearly hazard over the last five closed years, without its chance.</summary>
    internal double LastHazard { get; private init; }

    /// <summary>The open rate that was used in place of one beyond belief; otherwise null.</summary>
    internal double? BelievedRate { get; private init; }

    /// <summary>Null for an open age below 50, or with under five adult years before it.</summary>
    /// <param name="table">Its open group is read only if the evidence says that it holds a rate.</param>
    public static OpenGroupEstimate? Of(LifeTable table, OpenGroupEvidence evidence)
    {
        var spans = AdultSpans.Of(table, evidence.Exposure);
        if (table.Ages.OpenAge < YoungestOpenAge || spans.Length == 0)
            return null;

        var sizes = SampleSizes.Of(spans, evidence);
        var filtered = HazardFilter.Run(spans, sizes.InSpans, table.Sex);
        var prior = FromClosedGroups(table, spans, filtered, evidence);

        var estimate =
            evidence.Data == OpenGroupData.Rate
                ? CorrectedByRate(prior, table.Mx[^1], sizes.InOpenGroup(Math.Exp(prior.LogExpectancy)))
                : new OpenGroupEstimate(Math.Exp(prior.LogExpectancy), Math.Sqrt(prior.ExpectancyVariance));
        return estimate with { LastHazard = filtered[^1].Value };
    }

    /// <summary>Whether a life expectancy lies so far from this one that no population has had it.</summary>
    internal bool RulesOut(double expectancy) =>
        Math.Abs(Math.Log(expectancy / Expectancy)) > FurthestBelieved * RelativeError;

    private static Prior FromClosedGroups(
        LifeTable table,
        AdultSpan[] spans,
        UncertainRate[] filtered,
        OpenGroupEvidence evidence
    )
    {
        var hasAgeStructure =
            spans.Length >= OpenGroupPredictors.SpansOfStructure
            && evidence.Exposure is { } exposure
            && exposure.All(years => years > 0);
        var peopleInOpenGroup = hasAgeStructure ? evidence.Exposure?[^1] : null;
        var regression = OpenGroupRegression.At(table.Ages.OpenAge, hasAgeStructure);

        double[] TermsWithHazardsTimes(double factor)
        {
            var hazards = Vectors.Of(filtered.Length, i => filtered[i].Value * factor);
            return OpenGroupPredictors.Of(table.Sex, spans, hazards, peopleInOpenGroup);
        }

        var terms = TermsWithHazardsTimes(1);
        var logExpectancy = regression.LogExpectancy(terms);
        var logRate = regression.LogRate(terms);

        // What is still uncertain in the closed groups' level reaches both outcomes, by their slopes on it.
        var raised = TermsWithHazardsTimes(Math.Exp(SmallStep));
        var expectancySlope = (regression.LogExpectancy(raised) - logExpectancy) / SmallStep;
        var rateSlope = (regression.LogRate(raised) - logRate) / SmallStep;
        var levelVariance = filtered[^1].LogVariance;

        return new Prior(
            logExpectancy,
            regression.ExpectancyVariance + expectancySlope * expectancySlope * levelVariance,
            new UncertainRate(Math.Exp(logRate), regression.RateVariance + rateSlope * rateSlope * levelVariance),
            regression.Covariance + expectancySlope * rateSlope * levelVariance
        );
    }

    /// <summary>ln e moves by its regression on the surprise in ln m, and loses that share of its variance.</summary>
    private static OpenGroupEstimate CorrectedByRate(Prior prior, double observedRate, double exposure)
    {
        var expected = prior.Rate;
        var updated = expected.After(observedRate, noise: 1 / (expected.Value * exposure));

        var surprise = Math.Log(updated.Value / expected.Value);
        var limit = FurthestBelieved * Math.Sqrt(expected.LogVariance);
        var believed = Math.Clamp(surprise, -limit, limit);

        var slope = prior.Covariance / expected.LogVariance;
        var variance = prior.ExpectancyVariance - slope * slope * (expected.LogVariance - updated.LogVariance);
        return new OpenGroupEstimate(
            Math.Exp(prior.LogExpectancy + slope * believed),
            Math.Sqrt(Math.Max(LeastError * LeastError, variance))
        )
        {
            BelievedRate = believed == surprise ? null : expected.Value * Math.Exp(believed),
        };
    }

    /// <summary>What the closed groups alone imply. The covariance is of ln e with ln m.</summary>
    private readonly record struct Prior(
        double LogExpectancy,
        double ExpectancyVariance,
        UncertainRate Rate,
        double Covariance
    );
}
