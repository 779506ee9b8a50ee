using LifeTableApi.Domain.Numerics;

namespace LifeTableApi.Domain.Completeness;

public static class CensusDates
{
    /// <summary>Counted as an age is, so that from a day to its tenth anniversary is exactly 10.</summary>
    public static double YearsBetween(DateOnly first, DateOnly second)
    {
        const double DaysInYear = 365;

        var wholeYears = second.Year - first.Year;
        var anniversary = first.AddYears(wholeYears);
        return wholeYears + (second.DayNumber - anniversary.DayNumber) / DaysInYear;
    }

    /// <param name="time">A decimal year: mid-1961 is 1961.5.</param>
    public static double YearsUntil(DateOnly census, double time) => time - DecimalYear.Of(census);
}
