using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <summary>Lerda's first step: the survival ratios that two censuses show.</summary>
internal sealed class CensusRatios
{
    // In years. A census this near the fifth or tenth anniversary of the first is moved to it, to follow cohorts.
    private const double AnniversarySlack = 0.25;

    // The mean years above its first age of a closed group's people.
    private const double HalfGroup = 2.5;

    // The same for the open group of a stationary population, as in the West tables: 8 years at 65+, falling by
    // about 4% with each year of the open age.
    private const int ReferenceOpenAge = 65;
    private const double YearsAboveReferenceAge = 8;
    private const double YearlyFall = 0.04;

    private readonly CensusCounts counts;

    public CensusRatios(CensusCounts counts)
    {
        this.counts = counts;

        var anniversary = Anniversary(counts.Years);
        Approach = anniversary is null ? CensusApproach.GrowthRates : CensusApproach.Cohorts;
        Span = anniversary ?? 5;

        Closed = [.. Enumerable.Range(0, Ages.Open - GroupsSpanned).Select(ClosedObservation)];
        Open = OpenObservation();
    }

    public AgeGrid Ages => counts.Ages;

    public CensusApproach Approach { get; }

    /// <summary>The years of age that each ratio spans.</summary>
    public int Span { get; }

    /// <summary>5L(x + span) / 5Lx, for x = 0, 5…</summary>
    public IReadOnlyList<RatioObservation> Closed { get; }

    /// <summary>The open group's person-years over those of the last closed group.</summary>
    public RatioObservation Open { get; }

    private int GroupsSpanned => Span / 5;

    /// <summary>The mean years above its first age of an open group's people, in a stationary population.</summary>
    public static double YearsAbove(int openAge) =>
        YearsAboveReferenceAge * Math.Exp(-YearlyFall * (openAge - ReferenceOpenAge));

    /// <summary>5 or 10, where the interval is close to one of them.</summary>
    private static int? Anniversary(double years)
    {
        if (Math.Abs(years - 5) <= AnniversarySlack)
            return 5;
        if (Math.Abs(years - 10) <= AnniversarySlack)
            return 10;
        return null;
    }

    private RatioObservation ClosedObservation(int group)
    {
        var ratio = Approach == CensusApproach.Cohorts ? CohortRatio(group) : GrowthRatio(group, HalfGroup);
        return new RatioObservation(AgesOf(group + GroupsSpanned), AgesOf(group), ratio);
    }

    /// <summary>Always by growth: an open cohort is younger than a stationary one, and survives better.</summary>
    private RatioObservation OpenObservation()
    {
        var lastClosed = Ages.Open - 1;
        var ratio = GrowthRatio(lastClosed, YearsAbove(Ages.OpenAge));
        return new RatioObservation(AgeSpan.Open(Ages.OpenAge), AgesOf(lastClosed), ratio);
    }

    /// <summary>
    /// Lerda's section II: nPx = N(x+n) in the second census / N(x) in the first. The second count is first moved to
    /// the anniversary, by its group's own growth.
    /// </summary>
    private double CohortRatio(int group)
    {
        var later = group + GroupsSpanned;
        var yearsToAnniversary = Span - counts.Years;
        var survivors = counts.Second[later] * Math.Exp(counts.Growth(later) * yearsToAnniversary);
        return survivors / counts.First[group];
    }

    /// <summary>
    /// Preston and Bennett: 5Lx ∝ N(x)·exp(5·Σ r below x + 2.5·r(x)), with N the geometric mean of the two counts.
    /// So 5L(x+5) / 5Lx = N(x+5) / N(x) · exp(2.5·r(x) + 2.5·r(x+5)).
    /// </summary>
    /// <param name="yearsIntoNext">The second 2.5, which is another number where the next group is open.</param>
    private double GrowthRatio(int group, double yearsIntoNext)
    {
        var next = group + 1;
        var inFirst = counts.First[next] / counts.First[group];
        var inSecond = counts.Second[next] / counts.Second[group];
        var growthBetween = HalfGroup * counts.Growth(group) + yearsIntoNext * counts.Growth(next);
        return Math.Sqrt(inFirst * inSecond) * Math.Exp(growthBetween);
    }

    private AgeSpan AgesOf(int group) => new(Ages[group], Ages[group] + 5);
}
