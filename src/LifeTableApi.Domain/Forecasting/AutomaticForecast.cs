using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Forecasting;

/// <param name="AtLowerBound">The table whose e0 is the lower bound of the interval.</param>
public sealed record AutomaticPeriod(
    double Date,
    LifeTable Table,
    LifeTable AtLowerBound,
    LifeTable AtUpperBound,
    WarningLog Warnings
)
{
    public ExpectancyInterval Interval => new(AtLowerBound.Ex, AtUpperBound.Ex);
}

/// <param name="JumpOff">The table that is carried forward.</param>
/// <param name="Warnings">About this population's past. Each period has its own too.</param>
public sealed record PopulationForecast(LifeTable JumpOff, IReadOnlyList<AutomaticPeriod> Periods, WarningLog Warnings);

/// <summary>
/// Forecasts life expectancy from the experience of all countries and the population's own past, and then finds the
/// rates that have it. docs/projection.md gives the method and its back-tests.
/// </summary>
public sealed class AutomaticForecast
{
    /// <summary>The longest horizon that was back-tested.</summary>
    public const int ValidatedYears = 25;

    // A table that is further than this from its target could not reach it.
    private const double NegligibleYears = 1e-3;

    private readonly IReadOnlyList<RateSeries> series;
    private readonly double lastYear;
    private readonly PreparedPast[] pasts;
    private readonly double[][] jumpOff;
    private readonly E0Outlook outlook;
    private readonly E0Bounds bounds;
    private readonly AgePattern pattern;

    /// <param name="years">One or more, rising.</param>
    /// <param name="series">One population, or a male and then a female one.</param>
    /// <param name="warnings">Takes what concerns all the populations.</param>
    public AutomaticForecast(
        AgeGrid ages,
        IReadOnlyList<double> years,
        IReadOnlyList<RateSeries> series,
        AutomaticOptions options,
        TableBuilder builder,
        WarningLog warnings
    )
    {
        if (series is not ([_] or [{ Sex: Sex.Male }, { Sex: Sex.Female }]))
            throw new ArgumentException("Give one population, or a male and then a female one.", nameof(series));
        if (!ForecastCoefficients.Sets.TryGetValue(options.LearnedTo, out var coefficients))
            throw new ArgumentException("No coefficients were learned to that year.", nameof(options));

        this.series = series;
        lastYear = years[^1];

        var spans = new FiveYearMeans(years);
        JumpOffDate = spans.Dates[^1];
        JumpOffYears = spans.YearsInLastSpan;
        pasts = [.. series.Select(population => PreparedPast.Of(ages, spans, population, options.Table, builder))];
        jumpOff = Array.ConvertAll(pasts, past => past.JumpOff());
        if (ages.FirstAge > 0)
        {
            warnings.Add(
                WarningCode.YoungerAgesAssumed,
                ages.FirstAge,
                new ForecastMessages.YoungerAgesAssumed(ages.FirstAge)
            );
        }

        outlook = new E0Outlook(StatesRead(spans, coefficients), coefficients);
        bounds = new E0Bounds(outlook, coefficients, options.Confidence);
        pattern = PatternFor(options.Pattern, warnings);
    }

    /// <summary>The mean date of the last five years' rows, whose mean rates are carried forward.</summary>
    public double JumpOffDate { get; }

    /// <summary>How many rows those are.</summary>
    public int JumpOffYears { get; }

    /// <summary>By how many years in five the population has lately gained more than others at its level.</summary>
    public double OwnPace => outlook.OwnPace;

    /// <summary>The years of life expectancy lost in a crisis, of which the forecast recovers a part.</summary>
    public double GroundLost => outlook.GroundLost;

    /// <summary>The one asked for, unless the past can't give it.</summary>
    public ForecastPattern Pattern =>
        pattern switch
        {
            RotatedPattern => ForecastPattern.RotatedLeeCarter,
            LogitPattern => ForecastPattern.Logit,
            _ => ForecastPattern.Decline,
        };

    /// <summary>
    /// In the order of the series. A series' own e0, one for each date, replaces the forecast, and the interval is laid
    /// around it.
    /// </summary>
    /// <param name="dates">From the last year on, in any order.</param>
    public IReadOnlyList<PopulationForecast> Forecast(IReadOnlyList<double> dates, WarningLog warnings)
    {
        if (dates.Max() > lastYear + ValidatedYears)
        {
            warnings.Add(
                WarningCode.BeyondValidation,
                null,
                new ForecastMessages.BeyondValidation(ValidatedYears, lastYear + ValidatedYears)
            );
        }

        double[][] targets =
        [
            .. dates.Select((date, d) => Vectors.Of(series.Count, i => series[i].E0?[d] ?? OwnE0(i, date))),
        ];
        var followsGivenE0 = series.Any(population => population.E0 is not null);
        var rates = followsGivenE0 ? ThroughDates(dates, targets) : ThroughSteps(dates, targets);

        PopulationForecast ForecastOf(PreparedPast past, int i)
        {
            var periods = dates.Select((date, d) => Period(past, date, targets[d][i], rates[d][i]));
            return new PopulationForecast(past.Published(jumpOff[i], warnings: []), [.. periods], past.Warnings);
        }

        return [.. pasts.Select(ForecastOf)];
    }

    private E0State[] StatesRead(FiveYearMeans spans, ForecastCoefficients coefficients)
    {
        var e0BySpan = Array.ConvertAll(pasts, past => Array.ConvertAll(past.Rates, past.Shifter.E0));
        double E0(int population, double date) =>
            Vectors.Interpolate(spans.Dates.Length, i => spans.Dates[i], i => e0BySpan[population][i], date);

        E0State StateOn(double date) =>
            series is [var only]
                ? E0State.OfOneSex(only.Sex, E0(0, date), coefficients)
                : E0State.OfPair(male: E0(0, date), female: E0(1, date));

        return [.. spans.DatesRead().Select(StateOn)];
    }

    private AgePattern PatternFor(ForecastPattern asked, WarningLog warnings)
    {
        var shifters = Array.ConvertAll(pasts, past => past.Shifter);
        if (asked == ForecastPattern.Logit)
            return new LogitPattern(shifters, jumpOff);

        if (asked == ForecastPattern.RotatedLeeCarter)
        {
            var positiveRates = pasts.Select(past =>
                Array.ConvertAll(past.Rates, row => ZeroRates.Filled(past.Shifter.Ages, row))
            );
            if (RotatedPattern.Of(shifters, positiveRates) is { } rotated)
                return rotated;

            warnings.Add(WarningCode.PatternFallback, null, new ForecastMessages.NoOwnPattern());
        }
        return new DeclinePattern(shifters);
    }

    private double OwnE0(int population, double date) => outlook.E0(series[population].Sex, date - JumpOffDate);

    /// <summary>
    /// A chained pattern goes by whole steps, and leaves them for each date, so that no answer depends on the other
    /// dates.
    /// </summary>
    private double[][][] ThroughSteps(IReadOnlyList<double> dates, double[][] targets)
    {
        List<double[][]> afterSteps = [jumpOff];
        double[][] RatesBefore(double date)
        {
            var steps = pattern.IsChained ? (int)((date - JumpOffDate) / E0Outlook.StepYears) : 0;
            while (afterSteps.Count <= steps)
            {
                var stepDate = JumpOffDate + afterSteps.Count * E0Outlook.StepYears;
                afterSteps.Add(pattern.Reach(Vectors.Of(series.Count, i => OwnE0(i, stepDate)), afterSteps[^1]));
            }
            return afterSteps[steps];
        }

        return [.. dates.Select((date, d) => pattern.Reach(targets[d], RatesBefore(date)))];
    }

    /// <summary>A given path is known only on its dates, so a chained pattern goes through those.</summary>
    private double[][][] ThroughDates(IReadOnlyList<double> dates, double[][] targets)
    {
        var rates = new double[dates.Count][][];
        var from = jumpOff;
        foreach (var d in Enumerable.Range(0, dates.Count).OrderBy(d => dates[d]))
        {
            rates[d] = pattern.Reach(targets[d], from);
            if (pattern.IsChained)
                from = rates[d];
        }
        return rates;
    }

    /// <summary>
    /// The bounds at every age are those of the tables that the pattern of decline gives for the bounds on e0.
    /// </summary>
    private AutomaticPeriod Period(PreparedPast past, double date, double target, double[] rates)
    {
        var shifter = past.Shifter;
        WarningLog warnings = [];
        var table = past.Published(rates, warnings);
        var e0 = table.E0 ?? shifter.E0(rates);
        if (Math.Abs(e0 - target) > NegligibleYears)
            warnings.Add(WarningCode.E0NotKept, null, new ForecastMessages.E0NotReached(target, e0));

        var pace = new DeclinePattern([shifter]).Pace([e0]);
        var (lowerE0, upperE0) = bounds.Around(e0, shifter.Sex, date - JumpOffDate);
        var lower = past.Published(shifter.Reach(lowerE0, rates, pace), warnings: []);
        var upper = past.Published(shifter.Reach(upperE0, rates, pace), warnings: []);
        return new AutomaticPeriod(date, table, lower, upper, warnings);
    }
}
