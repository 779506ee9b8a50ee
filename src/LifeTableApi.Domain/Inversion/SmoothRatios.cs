using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <summary>
/// A column of person-years as the smooth method sees it: each group's person-years over those of the group before,
/// and the prior that suits their level.
/// </summary>
internal sealed class SmoothRatios
{
    /// <summary>
    /// The standard error of the open group's log ratio. Most tables close that group by a convention, so it only
    /// guides the curve.
    /// </summary>
    public const double OpenGroupError = 0.03;

    // Keeps a ratio that is hardly above its own precision from losing all weight in the fit.
    private const double GreatestRoundingError = 0.5;

    private readonly HazardPrior prior;

    public SmoothRatios(PersonYearsColumn column)
    {
        Column = column;
        Observations = [.. Enumerable.Range(0, Ages.Count).Select(Observation)];

        var birthRatio = column.PersonYearsBetween(0, 5) / (5 * column.Radix);
        var adultRatio = column.PersonYearsBetween(55, 60) / column.PersonYearsBetween(15, 20);
        prior = HazardPrior.For(column.Sex, birthRatio, adultRatio);
    }

    public PersonYearsColumn Column { get; }

    public AgeGrid Ages => Column.Ages;

    /// <summary>One for each group. The first is over the radix, and the last is the open group's.</summary>
    public RatioObservation[] Observations { get; }

    /// <summary>e0 = T0 / l0, as the column gives it.</summary>
    public double Expectancy => Column.Values.Sum() / Column.Radix;

    public HazardFitter Fitter() => new(Column.Sex, Ages, prior, Observations);

    /// <summary>Fits one more observation, after the groups': e0.</summary>
    public HazardFitter FitterWithExpectancy()
    {
        var expectancy = new RatioObservation(AgeSpan.Open(Ages.FirstAge), AgeSpan.Radix(Ages.FirstAge), Expectancy);
        return new HazardFitter(Column.Sex, Ages, prior, [.. Observations, expectancy]);
    }

    /// <summary>
    /// The standard error that rounding leaves in a closed group's log ratio. An error that is uniform within ±p has a
    /// standard deviation of p/√3.
    /// </summary>
    public double RoundingError(int group)
    {
        var inRatio = Column.Precision(group) / Math.Sqrt(3);
        return Math.Min(GreatestRoundingError, inRatio / Column.Ratio(group));
    }

    /// <summary>A curve's survival ratio into a closed group, minus the given one.</summary>
    public double Adjustment(HazardCurve curve, int group)
    {
        var observation = Observations[group];
        var relativeChange = curve.Ratio(observation) / observation.Value - 1;
        return Column.Ratio(group) * relativeChange;
    }

    /// <summary>A curve's open ratio, T(x+5) / T(x), minus the given one.</summary>
    public double OpenAdjustment(HazardCurve curve)
    {
        // The observation is v = T(x+5) / 5Lx, so the open ratio is v / (1 + v).
        var given = Observations[^1].Value;
        var fitted = curve.Ratio(Observations[^1]);
        return fitted / (1 + fitted) - given / (1 + given);
    }

    /// <summary>The open group's person-years with which a curve has the given open ratio exactly.</summary>
    public double OpenPersonYears(HazardCurve curve)
    {
        var open = Observations[^1];
        return curve.PersonYears(open.Denominator) * open.Value;
    }

    private RatioObservation Observation(int group)
    {
        var personYears = Column.Values[group];
        if (group == 0)
            return new RatioObservation(Span(0), AgeSpan.Radix(Ages.FirstAge), personYears / Column.Radix);

        return new RatioObservation(Span(group), Span(group - 1), personYears / Column.Values[group - 1]);
    }

    private AgeSpan Span(int group) =>
        group == Ages.Open ? AgeSpan.Open(Ages.OpenAge) : new AgeSpan(Ages[group], Ages[group + 1]);
}
