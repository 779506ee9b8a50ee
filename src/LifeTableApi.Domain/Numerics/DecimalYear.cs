namespace LifeTableApi.Domain.Numerics;

internal static class DecimalYear
{
    /// <summary>At the start of the day, so that 1 January 2010 is 2010.</summary>
    public static double Of(DateOnly date)
    {
        var daysInYear = DateTime.IsLeapYear(date.Year) ? 366.0 : 365.0;
        return date.Year + (date.DayOfYear - 1) / daysInYear;
    }
}
