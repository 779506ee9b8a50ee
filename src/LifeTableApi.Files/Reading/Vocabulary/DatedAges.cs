namespace LifeTableApi.Files.Reading.Vocabulary;

/// <summary>
/// Recovers the age groups that a spreadsheet turns into dates: "1-4" into 4 January, "10-14" into October 2014.
/// </summary>
internal static class DatedAges
{
    private const int MostDaysInMonth = 31;

    // A date that lost its format shows as days since 1900. These span the years 1998 to 2064.
    private const int EarliestSerialNumber = 36_000;
    private const int LatestSerialNumber = 60_000;

    // The usual groups that can be taken for a day and month, or a month and year.
    private static readonly (int First, int Last)[] DateLikeGroups = [(1, 4), (5, 9), (10, 14), (1, 9), (5, 14)];

    public static AgeLabel OfSerialNumber(int days)
    {
        if (days is <= EarliestSerialNumber or >= LatestSerialNumber)
            return AgeLabel.None;

        var date = DateTime.FromOADate(days);
        return OfDate(date.Day, date.Month, date.Year);
    }

    /// <summary>Such as "04-Jan", "oct-14" or "4 Jan 2024".</summary>
    public static AgeLabel OfNamedMonth(int month, IReadOnlyList<int> numbers) =>
        numbers switch
        {
            [var dayOrYear] => OfDate(dayOrYear, month, dayOrYear),
            [var day, var year] => OfDate(day, month, year),
            _ => AgeLabel.None,
        };

    /// <summary>The year may come first or last, and the day before or after the month.</summary>
    public static AgeLabel OfThreeNumbers(int first, int second, int third)
    {
        if (first > MostDaysInMonth)
            return OfDate(day: third, month: second, year: first);

        var dayFirst = OfDate(day: first, month: second, year: third);
        return dayFirst.IsAge ? dayFirst : OfDate(day: second, month: first, year: third);
    }

    private static AgeLabel OfDate(int day, int month, int year) =>
        Group(Math.Min(day, month), Math.Max(day, month)) ?? Group(month, year % 100) ?? AgeLabel.None;

    private static AgeLabel? Group(int first, int last) =>
        DateLikeGroups.Contains((first, last)) ? new AgeLabel(AgeKind.Age, first, last + 1, FromDate: true) : null;
}
