using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Construction;

/// <summary>
/// Tells whether a last group that is known only by its lower bound is closed, and as wide as those before it. A
/// closed group continues their curve. An open one has a higher rate and more people, since it holds all older ages.
/// </summary>
/// <remarks>
/// The constants are tuned to keep false alarms under 1% on national tables and small areas. In doubt a group is open.
/// </remarks>
public static class LastGroup
{
    /// <summary>From here rates are nearly flat and survivors few, so a closed group serves as open.</summary>
    public const int PlateauAge = 95;

    // The curve is drawn through two spans of this many years, and its scatter measured over at least five groups.
    private const int SpanYears = 5;
    private const int FewestGroups = 5;
    private const int YoungestAgeOnCurve = 20;

    // The yearly rise of ln m in adults. A measured slope counts for half when a span's ln m has this variance.
    private const double UsualSlope = 0.1;
    private const double LowestSlope = 0.06;
    private const double HighestSlope = 0.13;
    private const double VarianceOfHalfTrust = 0.01;

    // How far the logs of a closed group's rate and population stray from their curves, even without chance.
    private const double RateError = 0.05;
    private const double PopulationError = 0.2;

    // Each cohort is usually larger than the one born a year before it, by about this share.
    private const double UsualGrowth = 0.02;

    // Real open groups are younger than stationary ones, and stand only this share as far from the curve.
    private const double ShareOfStationaryGap = 0.85;

    // The log of the odds needed, about 20 to 1.
    private const double EvidenceNeeded = 3;

    // A rate more than this many errors below the curve, and a tenth besides, is faulty rather than closed.
    private const double MostErrorsBelow = 3;
    private const double MarginBelow = 0.1;

    // A closed group's hazard is within this factor of the usual rise from the group before.
    private const double HazardLeeway = 1.6;

    // A closed group's ax may pass the one before by this factor, through rounding and chance.
    private const double AxLeeway = 1.1;

    private const double HighestRate = 1;
    private const double NegligibleSurvivors = 1e-3;

    /// <summary>The age at which the last group ends if it looks closed; otherwise null.</summary>
    /// <param name="deaths">Those counted, where known: they show how much is chance.</param>
    /// <param name="population">Where known, and in doubt as the rate is.</param>
    public static int? EndByRates(
        IReadOnlyList<int> ages,
        IReadOnlyList<double> rates,
        IReadOnlyList<double>? deaths = null,
        IReadOnlyList<double>? population = null
    )
    {
        if (ages.Count < 2 || ages[^1] >= PlateauAge || CurveBefore(ages, rates, deaths) is not { } curve)
            return null;

        var excess = Math.Log(rates[^1] / curve.Rate);
        var variance = RateError * RateError + curve.Variance;
        if (excess < -MostErrorsBelow * Math.Sqrt(variance) - MarginBelow)
            return null;

        var (closedYears, openYears) = PersonYears(curve);
        var excessIfOpen = Math.Log(1 / openYears / curve.Rate);
        var evidence = LogOddsOfClosed(excess, excessIfOpen, variance);
        if (population is not null)
            evidence += EvidenceOfPopulation(population, curve, Math.Log(openYears / closedYears));

        return evidence > EvidenceNeeded ? ages[^1] + curve.Width : null;
    }

    /// <summary>
    /// The same for probabilities. An open group's is 1, so a lower one need only be a probability that follows from
    /// the one before, and not a rate or a mark that stands in its place.
    /// </summary>
    public static int? EndByProbabilities(IReadOnlyList<int> ages, IReadOnlyList<double> qx)
    {
        if (qx is not [.., > 0 and < 1, > 0 and < 1])
            return null;

        var width = ages[^1] - ages[^2];
        var rise = Identities.CumulativeHazard(qx[^1]) / Identities.CumulativeHazard(qx[^2]);
        var overUsualRise = rise / Math.Exp(UsualSlope * width);
        var follows = overUsualRise is > 1 / HazardLeeway and < HazardLeeway;
        return follows || ages[^1] >= PlateauAge ? ages[^1] + width : null;
    }

    /// <summary>
    /// The same for ax. It falls with age in closed groups of one width, and an open group's, which is its life
    /// expectancy, is higher.
    /// </summary>
    public static int? EndByAx(IReadOnlyList<int> ages, double previousAx, double lastAx)
    {
        var width = ages[^1] - ages[^2];
        var isLikePrevious = lastAx <= previousAx * AxLeeway;
        return isLikePrevious && width <= SpanYears && ages[^1] < PlateauAge ? ages[^1] + width : null;
    }

    /// <summary>Null where the groups before the last are too few, too young, uneven or without deaths.</summary>
    private static Curve? CurveBefore(
        IReadOnlyList<int> ages,
        IReadOnlyList<double> rates,
        IReadOnlyList<double>? deaths
    )
    {
        var width = ages[^1] - ages[^2];
        var groupsInSpan = Math.Max(1, SpanYears / width);
        var groups = Math.Max(FewestGroups, 2 * groupsInSpan);
        if (!AreEvenAndAdult(ages, groups, width))
            return null;

        var nearRate = MeanOfSpan(rates, groupsInSpan, spansBack: 0);
        var farRate = MeanOfSpan(rates, groupsInSpan, spansBack: 1);
        var groupVariance = Scatter(rates, groups);
        if (deaths is not null)
            groupVariance = Math.Max(groupVariance ?? 0, 1 / MeanOfSpan(deaths, groupsInSpan, spansBack: 0));
        if (groupVariance is not { } variance || nearRate is not (> 0 and < HighestRate) || farRate is not > 0)
            return null;

        var spanVariance = variance / groupsInSpan;
        var measuredSlope = Math.Log(nearRate / farRate) / (groupsInSpan * width);
        var trust = VarianceOfHalfTrust / (VarianceOfHalfTrust + spanVariance);
        var slope = double.Lerp(UsualSlope, Math.Clamp(measuredSlope, LowestSlope, HighestSlope), trust);

        var yearsBetweenMiddles = (groupsInSpan + 1) * width / 2.0;
        var rate = nearRate * Math.Exp(slope * yearsBetweenMiddles);
        return new Curve(width, groups, rate, slope, Variance: variance + 2 * spanVariance);
    }

    private static bool AreEvenAndAdult(IReadOnlyList<int> ages, int groups, int width)
    {
        var first = ages.Count - 1 - groups;
        if (first < 0 || ages[first] < YoungestAgeOnCurve)
            return false;

        return Enumerable.Range(first, groups).All(i => ages[i + 1] - ages[i] == width);
    }

    private static double MeanOfSpan(IReadOnlyList<double> values, int groups, int spansBack)
    {
        var first = values.Count - 1 - groups * (spansBack + 1);
        return Enumerable.Range(first, groups).Average(i => values[i]);
    }

    /// <summary>
    /// The variance of the logs about a smooth curve, in the groups before the last: a sixth of their mean squared
    /// second difference. Null if any is 0.
    /// </summary>
    private static double? Scatter(IReadOnlyList<double> values, int groups)
    {
        double SecondDifference(int i) => Math.Log(values[i] * values[i + 2] / (values[i + 1] * values[i + 1]));

        var differences = Enumerable.Range(values.Count - 1 - groups, groups - 2).Select(SecondDifference);
        var variance = differences.Average(difference => difference * difference) / 6;
        return double.IsFinite(variance) ? variance : null;
    }

    /// <summary>The years lived along the curve by one who enters the last group: within it, and in all.</summary>
    private static (double Closed, double Open) PersonYears(Curve curve)
    {
        var closed = 0.0;
        var open = 0.0;
        var survivors = 1.0;
        for (var year = 0; survivors > NegligibleSurvivors && year < AgeGrid.OldestAge; year++)
        {
            var rate = Math.Min(HighestRate, curve.RateAfter(year + 0.5));
            var deaths = survivors * (1 - Math.Exp(-rate));
            open += deaths / rate;
            survivors -= deaths;
            if (year < curve.Width)
                closed = open;
        }
        return (closed, open);
    }

    /// <summary>A closed group has the people of the one before, less their deaths and the growth of cohorts.</summary>
    private static double EvidenceOfPopulation(IReadOnlyList<double> population, Curve curve, double excessIfOpen)
    {
        if (population[^1] <= 0 || Scatter(population, curve.Groups) is not { } scatter)
            return 0;

        var expected = population[^2] * Math.Exp(-curve.Width * (curve.RateAfter(0) + UsualGrowth));
        var variance = PopulationError * PopulationError + 2 * (scatter + 1 / population[^2]);
        return LogOddsOfClosed(Math.Log(population[^1] / expected), excessIfOpen, variance);
    }

    /// <summary>
    /// The log of the ratio of two normal likelihoods, centred on the curve and on an open group's gap above it.
    /// To lie below the curve is no better evidence than to lie on it.
    /// </summary>
    private static double LogOddsOfClosed(double excess, double stationaryExcess, double variance)
    {
        var gap = ShareOfStationaryGap * Math.Max(0, stationaryExcess);
        return gap * (gap / 2 - Math.Max(0, excess)) / variance;
    }

    /// <summary>Gompertz's curve through the groups before the last.</summary>
    /// <param name="Groups">How many of them were looked at.</param>
    /// <param name="Rate">What it gives the last group, if closed.</param>
    /// <param name="Variance">Of the log of that group's rate about the curve, by chance in either.</param>
    private readonly record struct Curve(int Width, int Groups, double Rate, double Slope, double Variance)
    {
        /// <param name="years">From the start of the last group.</param>
        public double RateAfter(double years) => Rate * Math.Exp(Slope * (years - Width / 2.0));
    }
}
