using LifeTableApi.Domain.AgeReporting;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Features.AgeReporting;

/// <summary>The indices of one population. One that its ages can't give is absent, and a warning says why.</summary>
internal sealed class PopulationBody(Sex sex, AgeCounts counts, AgeAccuracy accuracy, SmoothedAges[] smoothed)
{
    /// <summary>Whose they are.</summary>
    public Sex Sex => sex;

    /// <summary>People of all ages.</summary>
    public double Total => counts.Total;

    /// <summary>The preference for ages that end in 0 or 5, from 23 to 62.</summary>
    public WhippleBody? Whipple => accuracy.Whipple is { } whipple ? new(whipple.Index, whipple.Verdict) : null;

    /// <summary>The preference for each final digit, by Myers's blended method.</summary>
    public DigitIndexBody? Myers => DigitIndexBody.Of(accuracy.Myers, accuracy.MyersPas);

    /// <summary>The preference for each final digit, by Bachi's method.</summary>
    public DigitIndexBody? Bachi => DigitIndexBody.Of(accuracy.Bachi, pasIndex: null);

    /// <summary>Each five-year group against its two neighbours.</summary>
    public AgeRatiosBody? AgeRatios => accuracy.AgeRatios is { } ratios ? AgeRatiosBody.Of(ratios) : null;

    /// <summary>One for each of the smoothers asked for.</summary>
    public SmoothedBody[]? Smoothed => smoothed.Length > 0 ? [.. smoothed.Select(Body)] : null;

    internal AgeCounts Counts => counts;

    internal AgeAccuracy Accuracy => accuracy;

    internal SmoothedAges[] SmoothedAges => smoothed;

    private SmoothedBody Body(SmoothedAges one) =>
        new(
            one.Smoother,
            Age: FiveYearAges.From(0, one.People.Count),
            Reported: AgeSmoothing.Reported(counts),
            Population: [.. one.People],
            Kept: [.. one.IsKept]
        );
}
