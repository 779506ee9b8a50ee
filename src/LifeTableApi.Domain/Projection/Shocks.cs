using System.Globalization;
using LifeTableApi.Domain.Messages;
using MathNet.Numerics.Statistics;

namespace LifeTableApi.Domain.Projection;

/// <summary>
/// Finds the last years of a series that lie far off its own trend, as those of a pandemic or a war do.
/// </summary>
public static class Shocks
{
    // Older shocks have little say in where a forecast starts.
    private const double YearsChecked = 5;

    // The trend is that of the last twenty years, or of as many more as make six dates.
    private const double YearsOfTrend = 20;
    private const int FewestDates = 6;

    // A shock is this many robust standard deviations off, and more years than a bad winter takes off a nation's e0.
    private const double Deviations = 4;
    private const double LeastYears = 0.7;

    // The standard deviation of a normal variable, in median absolute deviations.
    private const double DeviationsInMedian = 1.4826;

    /// <param name="expectancies">
    /// Life expectancy at the first age, in each of the years; NaN where there is none.
    /// </param>
    public static double[] Find(IReadOnlyList<double> years, IReadOnlyList<double> expectancies)
    {
        (double Year, double E0)[] known = [.. years.Zip(expectancies).Where(point => !double.IsNaN(point.Second))];
        if (known.Length < FewestDates)
            return [];

        var count = Math.Max(FewestDates, known.Count(point => point.Year > years[^1] - YearsOfTrend));
        var points = known[^count..];

        var slope = MedianSlope(points);
        var intercept = points.Select(point => point.E0 - slope * point.Year).Median();
        var misses = Array.ConvertAll(points, point => Math.Abs(point.E0 - intercept - slope * point.Year));

        // Dates further apart leave the trend more room to bend between them.
        var spacing = (points[^1].Year - points[0].Year) / (count - 1);
        var threshold = Math.Max(
            Deviations * DeviationsInMedian * misses.Median(),
            LeastYears * Math.Sqrt(Math.Max(1, spacing))
        );

        bool IsShock(int i) => points[i].Year > years[^1] - YearsChecked && misses[i] > threshold;
        return [.. Enumerable.Range(0, count).Where(IsShock).Select(i => points[i].Year)];
    }

    public static void Warn(IReadOnlyList<double> shockYears, WarningLog warnings)
    {
        if (shockYears.Count == 0)
            return;

        var list = string.Join(", ", shockYears.Select(year => year.ToString(CultureInfo.InvariantCulture)));
        var remedy = Remedy.InBody("excludeYears", $"[{list}]");
        warnings.Add(WarningCode.ShockInLastYears, null, new ProjectionMessages.ShockInLastYears(shockYears, remedy));
    }

    /// <summary>Theil and Sen's slope: the median over all pairs of dates, which a few shocks don't move.</summary>
    private static double MedianSlope((double Year, double E0)[] points)
    {
        var slopes = points.SelectMany(
            (earlier, i) => points.Skip(i + 1).Select(later => (later.E0 - earlier.E0) / (later.Year - earlier.Year))
        );
        return slopes.Median();
    }
}
