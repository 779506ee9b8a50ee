using LifeTableApi.Domain.Completeness;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Requests;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Completeness;

/// <summary>Registered deaths, and one or two censuses by which to judge how complete they are.</summary>
internal sealed record CompletenessRequest : TableRequest
{
    /// <summary>
    /// Each group's lower bound: five-year groups, with or without age 0 apart, or single ages. From 0 to an open age
    /// of 65 or more.
    /// </summary>
    [Required]
    public int?[]? Age { get; init; }

    /// <summary>The earlier census, or the only one.</summary>
    [Required]
    public CompletenessCensus? First { get; init; }

    /// <summary>The later census, from 1 to 30 years on. Without it, the population is taken as stable.</summary>
    public CompletenessCensus? Second { get; init; }

    /// <summary>The years between the censuses, in place of their dates.</summary>
    public double? Interval { get; init; }

    /// <summary>
    /// Registered deaths in each group, over all the years counted. With two censuses, those years should span the
    /// interval or be centred on it.
    /// </summary>
    [Required]
    public double?[]? Deaths { get; init; }

    /// <summary>The years over which deaths were counted. The default is 1, which also suits a yearly mean.</summary>
    public double? Years { get; init; }

    /// <summary>Deaths of unknown age, to spread pro rata.</summary>
    public double? UnknownAgeDeaths { get; init; }

    /// <summary>
    /// With two censuses: immigrants minus emigrants, by their age on moving, over as many years as the deaths.
    /// </summary>
    public double?[]? NetMigration { get; init; }

    /// <summary>
    /// With one census: the middle of the period of deaths, as a decimal year. Deaths of 1961 have 1961.5. The default
    /// is the census date.
    /// </summary>
    public double? DeathsMidpoint { get; init; }

    /// <summary>
    /// Whose estimate corrects the table: ggb, seg or ggb-seg with two censuses, and brass or preston-coale with one.
    /// The default is their mean. All are reported.
    /// </summary>
    public CompletenessMethod? Method { get; init; }

    /// <summary>
    /// How to choose the ages that are not given. The default is recommended: 40 to 70 with two censuses. best-fit
    /// searches the runs of eight or more groups from 15 to 75.
    /// </summary>
    public AgeChoice? Fit { get; init; }

    /// <summary>The first and last age of the points that ggb or brass fits its line to, such as [30, 65].</summary>
    public int?[]? GgbAges { get; init; }

    /// <summary>The first and last age of the points that seg, ggb-seg or preston-coale averages.</summary>
    public int?[]? SegAges { get; init; }

    /// <summary>
    /// Merges the groups from this age, where the oldest are empty or their ages overstated: 65, 70… 95. The default is
    /// the input's open age, or 95 if that is later.
    /// </summary>
    public int? OpenAge { get; init; }

    /// <summary>
    /// Life expectancy at the open age, for extinct generations and the table. By default they estimate it.
    /// </summary>
    public double? OpenEx { get; init; }

    /// <summary>
    /// The probability of dying before age 5, where completeness doesn't hold. Without it, children's deaths are
    /// corrected like adults', with a warning.
    /// </summary>
    public double? Q5 { get; init; }

    /// <summary>With q5: the probability of dying before age 1. The default is the West tables' share of q5.</summary>
    public double? Q0 { get; init; }

    /// <summary>The rule for ax after early childhood. The default is greville.</summary>
    public AxRule? AxRule { get; init; }

    /// <summary>The rule for ax at ages 0 and 1–4. The default is coale-demeny.</summary>
    public InfantRule? InfantRule { get; init; }

    /// <summary>How to close the oldest ages of the corrected table. Here the default law is automatic.</summary>
    public ClosureBody? Closure { get; init; }

    /// <summary>Null with one census, or while the dates are lacking.</summary>
    internal double? YearsBetweenCensuses =>
        this is { First.Date: { } first, Second.Date: { } second } ? CensusDates.YearsBetween(first, second) : Interval;

    /// <summary>From the date of the only census to the middle of the deaths.</summary>
    internal double YearsToDeaths =>
        this is { First.Date: { } date, DeathsMidpoint: { } midpoint } ? CensusDates.YearsUntil(date, midpoint) : 0;

    public static AgeRange? RangeOf(int?[]? ages) => ages is [{ } from, { } to] ? new AgeRange(from, to) : null;

    public Registration ToRegistration()
    {
        var ages = Age.Grid();
        return new Registration(Sex!.Value, ages, Deaths.Values(), First!.ToCount(ages))
        {
            Years = Years ?? 1,
            UnknownAgeDeaths = UnknownAgeDeaths ?? 0,
            Second = Second is null ? null : SecondCensus(Second.ToCount(ages)),
            YearsToDeaths = YearsToDeaths,
            OpenAge = OpenAge,
        };
    }

    public CompletenessOptions Estimation() =>
        new()
        {
            Method = Method ?? CompletenessMethod.Mean,
            AgeChoice = Fit ?? AgeChoice.Recommended,
            BalanceAges = RangeOf(GgbAges),
            GenerationAges = RangeOf(SegAges),
            OpenEx = OpenEx,
        };

    public CorrectionOptions Correction() =>
        new()
        {
            Q5 = Q5,
            Q0 = Q0,
            Radix = RadixOrDefault,
            AxRule = AxRule ?? Defaults.Ax,
            InfantRule = InfantRule ?? Defaults.InfantAx,
            Law = Closure?.Law ?? ClosureLaw.Automatic,
            OpenAge = Closure?.OpenAge,
        };

    private SecondCensus SecondCensus(CensusCount count) =>
        new(count, YearsBetweenCensuses!.Value) { NetMigrants = NetMigration?.Values() };
}

/// <summary>One census.</summary>
internal sealed record CompletenessCensus : CensusCountsBody
{
    /// <summary>The census date, such as 2010-07-01. Two censuses need their dates, or else interval.</summary>
    public DateOnly? Date { get; init; }

    public CensusCount ToCount(AgeGrid ages) => new(Population.Values()) { Omission = OmissionByAge(ages) };
}
