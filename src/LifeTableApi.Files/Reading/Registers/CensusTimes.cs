using System.Text.RegularExpressions;
using LifeTableApi.Domain.Completeness;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Registers;

/// <summary>When the censuses were taken, and the deaths counted. Null is unknown.</summary>
public sealed record Timing
{
    public DateOnly? FirstDate { get; init; }

    public DateOnly? SecondDate { get; init; }

    /// <summary>The years between the censuses, where they are not both dated.</summary>
    public double? Interval { get; init; }

    /// <summary>The years over which deaths were counted.</summary>
    public double? Years { get; init; }

    /// <summary>With one census: the middle of those years.</summary>
    public double? DeathsMidpoint { get; init; }

    internal double? YearsBetweenCensuses =>
        this is { FirstDate: { } from, SecondDate: { } to } ? CensusDates.YearsBetween(from, to) : Interval;
}

/// <summary>Finds the time between two censuses: from their dates, or from a column such as "years".</summary>
internal static class CensusTimes
{
    // Bare years give the interval only to within this many.
    private const double YearsInDoubt = 1;

    private static readonly Regex IntervalHeading = Lexicon.Pattern(PatternList.IntervalHeading);

    public static Timing OfTwo(RawTable first, RawTable second, Timing given, WarningLog warnings)
    {
        if (given.Interval is not null)
            return given;

        WarningLog ofDates = [];
        var dated = Dated(first, second, given, ofDates);
        var column = IntervalColumn.Of(first);
        if (column is not null && IsBetterThanDates(column, dated, ofDates))
        {
            WarnOfYears(new RegisterMessages.IntervalFromColumn(column.Name, column.Years));
            return given with { Interval = column.Years };
        }

        warnings.AddRange(ofDates);
        if (column is not null)
            WarnOfYears(new RegisterMessages.IntervalColumnUnused(column.Name, column.Years));

        return dated;

        // The column could as well be the years of deaths, unless the user has given those.
        void WarnOfYears(Message message)
        {
            if (given.Years is null)
                warnings.Add(WarningCode.DateAssumed, age: null, message);
        }
    }

    /// <summary>Where a date is lacking, or was assumed and agrees with the column.</summary>
    private static bool IsBetterThanDates(IntervalColumn column, Timing dated, WarningLog ofDates)
    {
        if (dated.YearsBetweenCensuses is not { } byDates)
            return true;

        var areDatesRough = ofDates.Any(warning => warning.Code == WarningCode.DateAssumed);
        return areDatesRough && Math.Abs(byDates - column.Years) <= YearsInDoubt;
    }

    private static Timing Dated(RawTable first, RawTable second, Timing given, WarningLog warnings)
    {
        // One date beside both censuses, such as year1, is the first's.
        var written = Censuses.DateOf(first, Measure.First, given: null, warnings: []);
        var datesSecond = Censuses.DateOf(second, Measure.Second, given: null, warnings: []) != written;

        return given with
        {
            FirstDate = Censuses.DateOf(first, Measure.First, given.FirstDate, warnings),
            SecondDate = datesSecond
                ? Censuses.DateOf(second, Measure.Second, given.SecondDate, warnings)
                : given.SecondDate,
        };
    }

    private sealed record IntervalColumn(string Name, double Years)
    {
        // A larger number under such a heading is a calendar year.
        private const double MostYears = 100;

        public static IntervalColumn? Of(RawTable table)
        {
            foreach (var (name, text) in table.Key.Where(part => IntervalHeading.IsMatch(Folding.Fold(part.Key))))
            {
                var isNumber = double.TryParse(text.Replace(',', '.'), CultureInfo.InvariantCulture, out var years);
                if (isNumber && Math.Abs(years) <= MostYears)
                    return new IntervalColumn(name, years);
            }
            return null;
        }
    }
}
