using System.Collections.Frozen;
using System.Text.RegularExpressions;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Series;

/// <summary>From the vaguest.</summary>
internal enum DatePrecision
{
    Period,
    Year,

    /// <summary>A date such as 06/12/2010, read with its day first.</summary>
    DayOrMonth,
    Day,
}

/// <summary>The time that a key's text names: a date, a decimal year, a year or a period.</summary>
/// <param name="Year">A decimal year for a date, the year itself for a year, and the middle of a period.</param>
/// <param name="Day">1 July, where the text names only a year.</param>
internal sealed partial record WrittenDate(string Text, double Year, DateOnly Day, DatePrecision Precision)
{
    private const int MonthsInYear = 12;
    private const int July = 7;
    private const int Century = 100;
    private const string YearGroup = "(?<year>(?:1[6-9]|2[01])[0-9]{2})";

    private static readonly FrozenDictionary<string, int> Months = Lexicon.Months();

    public static WrittenDate? Parse(string text)
    {
        var folded = Folding.Fold(text);
        return FullDate(text, folded) ?? DecimalYear(text, folded) ?? YearOrPeriod(text, folded);
    }

    private static WrittenDate? FullDate(string text, string folded)
    {
        var match = Date().Match(folded);
        if (!match.Success)
            return null;

        var day = Number(match, "day");
        var monthName = match.Groups["name"];
        var month = monthName.Success ? Months.GetValueOrDefault(monthName.Value) : Number(match, "month");

        // French juin and juillet start alike.
        if (folded.Contains("juil", StringComparison.Ordinal))
            month = July;

        var mayBeSwapped = match.Groups["either"].Success;
        if (mayBeSwapped && month > MonthsInYear)
            (day, month) = (month, day);

        var year = Number(match, "year");
        if (month is < 1 or > MonthsInYear || day < 1 || day > DateTime.DaysInMonth(year, month))
            return null;

        var date = new DateOnly(year, month, day);
        var isInDoubt = mayBeSwapped && day <= MonthsInYear && day != month;
        var decimalYear = year + (date.DayOfYear - 1.0) / DaysIn(year);
        return new WrittenDate(text, decimalYear, date, isInDoubt ? DatePrecision.DayOrMonth : DatePrecision.Day);
    }

    private static WrittenDate? DecimalYear(string text, string folded)
    {
        if (!YearWithFraction().IsMatch(folded))
            return null;

        var decimalYear = double.Parse(folded.Replace(',', '.'), CultureInfo.InvariantCulture);
        var year = (int)decimalYear;
        var date = new DateOnly(year, 1, 1).AddDays((int)((decimalYear - year) * DaysIn(year)));
        return new WrittenDate(text, decimalYear, date, DatePrecision.Day);
    }

    private static WrittenDate? YearOrPeriod(string text, string folded)
    {
        var match = Years().Match(folded);
        if (!match.Success)
            return null;

        var first = Number(match, "year");
        var last = match.Groups["last"].Success ? Number(match, "last") : first;

        // In 1998-02, the end is the first year from 1998 to end in those digits.
        if (last < Century)
            last = first + (last - first % Century + Century) % Century;

        var middle = (first + last) / 2.0;
        var precision = last == first ? DatePrecision.Year : DatePrecision.Period;
        return new WrittenDate(text, middle, new DateOnly((int)middle, July, 1), precision);
    }

    private static int DaysIn(int year) => new DateOnly(year, MonthsInYear, 31).DayOfYear;

    private static int Number(Match match, string group) =>
        int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(
        $$"""
            (?<![0-9])
            (?: {{YearGroup}} [-/.] (?<month>[0-9]{1,2}) [-/.] (?<day>[0-9]{1,2})
              | (?<either> (?<day>[0-9]{1,2}) [-/.] (?<month>[0-9]{1,2}) ) [-/.] {{YearGroup}}
              | (?<day>[0-9]{1,2}) [a-z.]{0,2} [- ] (?:[a-z]{2}[ ])? (?<name>[a-z]{3}) [a-z.,]*
                [- ] (?:[a-z]{2}[ ])? {{YearGroup}}                                    # 12 de junio de 2010
              | (?<![a-z]) (?<name>[a-z]{3}) [a-z.]* [ ] (?<day>[0-9]{1,2}) ,? [ ] {{YearGroup}} )
            (?![0-9])
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Date();

    // 2010.0 is a whole year that a program wrote as a decimal.
    [GeneratedRegex($"^{YearGroup}[.,]0*[1-9][0-9]*$")]
    private static partial Regex YearWithFraction();

    [GeneratedRegex(
        $$"""
            (?<![0-9]) {{YearGroup}}
            (?: (?: [ ]?[-/_][ ]? | [ ][a-z]{1,3}[ ] ) (?<last>[12][0-9]{3})    # 1950-1955, 1950 to 1955
              | [-/] (?<last>[0-9]{2}) )?                                       # 1950/55
            (?![0-9])
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Years();
}
