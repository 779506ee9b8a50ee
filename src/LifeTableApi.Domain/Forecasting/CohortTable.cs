using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Forecasting;

/// <summary>
/// The table of those born on one date: at each age, the rate of the time when they were, or will be, that old.
/// </summary>
/// <param name="Interval">From the forecast's bounds. Where no forecast was needed it has no width.</param>
/// <param name="ForecastFromAge">The first age whose rate rests on the forecast; null if none does.</param>
public sealed record CohortTable(LifeTable Table, ExpectancyInterval Interval, int? ForecastFromAge)
{
    // The open group is followed for about the years that it lives, and at least as long as the closed ones.
    private const int FewestOpenYears = 5;
    private const int MostOpenYears = 30;

    /// <param name="years">The dates of the observed rates, rising. Later ones are forecast automatically.</param>
    /// <param name="born">A decimal year: 1960.5 for those born in 1960.</param>
    public static CohortTable Of(
        AgeGrid ages,
        IReadOnlyList<double> years,
        RateSeries series,
        double born,
        AutomaticOptions options,
        TableBuilder builder,
        WarningLog warnings
    )
    {
        var followed = AgesFollowed(ages, born, years, warnings);
        var openRate = series.Rates[^1][^1];
        var openYears = openRate > 0 ? (int)Math.Clamp(1 / openRate, FewestOpenYears, MostOpenYears) : FewestOpenYears;

        // Each year of age is read at its middle, since the middle of a group alone would miss an epidemic.
        double[] DatesLivedIn(int group)
        {
            var width = group < followed.Open ? followed.Width(group) : openYears;
            return Vectors.Of(width, year => born + followed[group] + year + 0.5);
        }

        var lastDate = DatesLivedIn(followed.Open)[^1];
        var future = lastDate > years[^1] ? ForecastTo(lastDate, ages, years, series, options, builder, warnings) : [];

        LifeTable Along(Func<AutomaticPeriod, LifeTable> path, WarningLog log)
        {
            double[] dates = [.. years, .. future.Select(period => period.Date)];
            IReadOnlyList<double>[] rows = [.. series.Rates, .. future.Select(period => path(period).Mx.ToArray())];
            var skipped = ages.Count - followed.Count;
            var rates = Vectors.Of(followed.Count, group =>
                DatesLivedIn(group).Average(date => RateOn(date, dates, rows, skipped + group))
            );
            return builder.FromRates(series.Sex, followed, rates, options.Table, log);
        }

        var table = Along(period => period.Table, warnings);
        var interval = new ExpectancyInterval(
            Along(period => period.AtLowerBound, []).Ex,
            Along(period => period.AtUpperBound, []).Ex
        );
        var forecastAges = followed.AgesWhere(group => DatesLivedIn(group)[^1] > years[^1]);
        return new CohortTable(table, interval, forecastAges.Length > 0 ? forecastAges[0] : null);
    }

    /// <summary>
    /// The ages that the cohort reached while the series ran, or will reach. A row stands for the span around its date.
    /// </summary>
    private static AgeGrid AgesFollowed(AgeGrid ages, double born, IReadOnlyList<double> years, WarningLog warnings)
    {
        var firstSpan = years.Count > 1 ? Math.Min(years[1] - years[0], E0Outlook.StepYears) : 1;
        var seriesStart = years[0] - firstSpan / 2;
        var reached = ages.Ages.Where(age => born + age + 0.5 >= seriesStart).ToArray();
        if (reached.Length < 2)
        {
            throw new NoAnswerException(
                NoAnswerCode.AgesNotCovered,
                new ForecastMessages.CohortTooOld(born, years[0], seriesStart - ages[ages.Open - 1])
            );
        }

        if (reached[0] > ages.FirstAge)
        {
            warnings.Add(
                WarningCode.CohortStartsLate,
                reached[0],
                new ForecastMessages.CohortStartsLate(years[0], reached[0])
            );
        }

        return new AgeGrid(reached);
    }

    private static IReadOnlyList<AutomaticPeriod> ForecastTo(
        double lastDate,
        AgeGrid ages,
        IReadOnlyList<double> years,
        RateSeries series,
        AutomaticOptions options,
        TableBuilder builder,
        WarningLog warnings
    )
    {
        // The first year on its own, so that the last observed year's chance reaches no further.
        var steps = (int)Math.Ceiling((lastDate - years[^1]) / E0Outlook.StepYears);
        double[] dates =
        [
            years[^1] + 1,
            .. Enumerable.Range(1, steps).Select(step => years[^1] + step * E0Outlook.StepYears),
        ];

        var forecast = new AutomaticForecast(ages, years, [series], options, builder, warnings).Forecast(
            dates,
            warnings
        )[0];
        warnings.AddRange(forecast.Warnings);
        return forecast.Periods;
    }

    /// <summary>
    /// ln m is a straight line between dates, or m itself beside a zero. The end rows hold beyond them.
    /// </summary>
    private static double RateOn(double date, double[] dates, IReadOnlyList<double>[] rows, int group)
    {
        var next = Math.Clamp(dates.Count(known => known < date), 0, dates.Length - 1);
        var previous = Math.Max(0, next - 1);
        var share = next > previous ? Math.Clamp((date - dates[previous]) / (dates[next] - dates[previous]), 0, 1) : 0;

        var before = rows[previous][group];
        var after = rows[next][group];
        return before > 0 && after > 0 ? before * Math.Pow(after / before, share) : double.Lerp(before, after, share);
    }
}
