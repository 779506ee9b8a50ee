using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Series;
using LifeTableApi.Files.Reading.Tables;

namespace LifeTableApi.Files.Reading;

/// <summary>Picks two censuses out of a file, and finds their dates there.</summary>
public static class Censuses
{
    // A census known by its year alone may have been taken in the first months of the next.
    internal const int MostDaysApart = 366;

    /// <summary>Whether a file was refused only because no column is headed as the first or second census.</summary>
    public static bool AreUnnamed(FileFaultException fault) => fault.Reason.Message is FoundTableMessages.NoValueColumn;

    /// <summary>The only two, or among more, those nearest the given dates.</summary>
    public static TablePair Choose(TablesOverTime censuses, DateOnly? firstDate, DateOnly? secondDate)
    {
        var dated = censuses.Dated();
        if (dated.Count < 2)
            return new TablePair(censuses.Tables[0], Second: null);
        if (dated is [var earlier, var later])
            return new TablePair(earlier.Table, later.Table);

        var first = Nearest(dated, firstDate);
        var second = Nearest(dated, secondDate);
        if (first is null || second is null || first == second)
            throw ChoiceNeeded(dated);

        return new TablePair(first.Table, second.Table);
    }

    /// <summary>The given date, or else the file's; null if there is neither.</summary>
    /// <param name="census">First or second. Of two dates beside both, as in year1 and year2, it takes its own.</param>
    public static DateOnly? DateOf(RawTable table, Measure census, DateOnly? given, WarningLog warnings)
    {
        if (WrittenFor(table, census) is not { } written)
            return given;

        var option = $"{ReadOptions.NameOf(census)}.date";
        if (given is { } date)
        {
            if (DaysApart(written, date) > MostDaysApart)
                warnings.Add(WarningCode.KeysDiffer, null, new ReadingMessages.DateDiffers(option, date, written.Text));
            return date;
        }

        if (written.Precision != DatePrecision.Day)
        {
            var message = new ReadingMessages.DateAssumed(written.Text, written.Day, option);
            warnings.Add(WarningCode.DateAssumed, null, message);
        }
        return written.Day;
    }

    private static WrittenDate? WrittenFor(RawTable table, Measure census)
    {
        var texts = table.Key.Where(part => TimeKeys.IsTime(part.Key, part.Value)).Select(part => part.Value);
        var dates = texts
            .DefaultIfEmpty(table.TitleYear ?? "")
            .Select(WrittenDate.Parse)
            .OfType<WrittenDate>()
            .Where(date => date.Precision != DatePrecision.Period)
            .ToList();
        if (dates.Count == 0)
            return null;

        var years = dates.ConvertAll(date => date.Day.Year);
        var year = census == Measure.First ? years.Min() : years.Max();
        return dates.Where(date => date.Day.Year == year).MaxBy(date => date.Precision);
    }

    private static DatedTable? Nearest(List<DatedTable> censuses, DateOnly? wanted)
    {
        if (wanted is not { } date)
            return null;

        var ofThatYear = censuses.FindAll(census => census.Time.Day.Year == date.Year);
        var nearest = (ofThatYear.Count > 0 ? ofThatYear : censuses).MinBy(census => DaysApart(census.Time, date))!;
        return DaysApart(nearest.Time, date) <= MostDaysApart ? nearest : null;
    }

    internal static int DaysApart(WrittenDate written, DateOnly date) =>
        Math.Abs(written.Day.DayNumber - date.DayNumber);

    private static FileFaultException ChoiceNeeded(List<DatedTable> censuses)
    {
        var first = Choosing("first.date", censuses[^2]);
        var second = Choosing("second.date", censuses[^1]);
        var times = censuses.ConvertAll(census => census.Time.Text);
        var reason = new ReadingMessages.SeveralCensuses(times, first, second);
        return new FileFaultException(FileFaultCode.AmbiguousFile, reason)
        {
            Sheet = censuses[0].Table.Sheet,
            Suggestions =
            [
                [first, second],
            ],
        };
    }

    private static Remedy Choosing(string option, DatedTable census) =>
        Remedy.InQuery(option, census.Time.Day.ToString("O", CultureInfo.InvariantCulture));
}
