using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Analysis;

/// <summary>The middle, the peak and the spread of a table's deaths, so far as its groups show them.</summary>
internal sealed class AgesAtDeath
{
    // The mode is that of adults: where mortality is high, the first year has more deaths than any other.
    private const int YoungestMode = 10;

    // A table that starts later may start after the peak, and have only a ripple to show.
    private const int LatestStartForMode = 60;

    // A peak this near the open age is placed partly by the curve that continues the table.
    private const int PeakHalfWidth = 2;

    // That curve is trusted, with a warning, from this open age and for this many years.
    private const int YoungestContinuedAge = 75;
    private const int MostYearsContinued = 10;

    // Before this age, an open group's expectancy says too little of how its deaths are spread.
    private const int YoungestOpenAgeForDisparity = 60;

    private const int WidestUsualGroup = 5;

    // Equal rates can differ by this share through rounding alone.
    private const double Rounding = 1e-9;

    private readonly AgeGrid given;
    private readonly LifeTable years;

    /// <param name="years">The table in single years, continued past its open age.</param>
    public AgesAtDeath(LifeTable table, LifeTable years, WarningLog warnings)
    {
        given = InformativeAges(table);
        this.years = years;

        if (given.FirstAge == 0)
            Median = IfWithinReach(MedianOfYears());
        if (given.FirstAge <= LatestStartForMode)
            Mode = IfWithinReach(ModeOfYears());
        if (Median is not null && given.OpenAge >= YoungestOpenAgeForDisparity)
            Disparity = DisparityOfYears();

        WarnOfOpenGroup(warnings);
        WarnOfWideGroup(warnings);
    }

    public double? Median { get; }

    public double? Mode { get; }

    public double? Disparity { get; }

    /// <summary>
    /// The table's ages, without those that only repeat the open rate. A constant closure adds such groups, and the
    /// step up to their rate would pass for the peak of deaths.
    /// </summary>
    public static AgeGrid InformativeAges(LifeTable table)
    {
        var openRate = table.Mx[^1];
        var open = table.Ages.Open;
        while (open > 0 && Math.Abs(table.Mx[open - 1] - openRate) < Rounding * openRate)
            open--;

        return new AgeGrid(table.Ages.Ages[..(open + 1)]);
    }

    /// <summary>Where l(x) = l(0) / 2, with l a line within the year.</summary>
    private double? MedianOfYears()
    {
        var half = years.Radix / 2;
        for (var i = 0; i < years.Ages.Open; i++)
        {
            if (years.Lx[i + 1] <= half)
                return years.Ages[i] + (years.Lx[i] - half) / years.Dx[i];
        }
        return null;
    }

    /// <summary>
    /// The top of the parabola through the year with most deaths and its neighbours (Kannisto 2001):
    /// M = x + (d(x) − d(x−1)) / ((d(x) − d(x−1)) + (d(x) − d(x+1))). Null if deaths have no peak.
    /// </summary>
    private double? ModeOfYears()
    {
        var first = Math.Max(0, YoungestMode - years.Ages.FirstAge);
        var last = years.Ages.Open - 1;
        var peak = Enumerable.Range(first, last - first + 1).MaxBy(i => years.Dx[i]);
        if (peak == first || peak == last)
            return null;

        var rise = years.Dx[peak] - years.Dx[peak - 1];
        var fall = years.Dx[peak] - years.Dx[peak + 1];
        return years.Ages[peak] + rise / (rise + fall);
    }

    /// <summary>e† = −∫ l(x)·ln l(x) dx on a radix of 1, with each year's l at its mean, L(x).</summary>
    private double DisparityOfYears()
    {
        var meanSurvivors = years.PersonYears.SkipLast(1).Select(personYears => personYears / years.Radix);
        var inClosedYears = -meanSurvivors.Sum(l => l * Math.Log(l));

        // Under the constant hazard past the last year, the integral is T·(1 − ln l).
        var inOpenGroup = years.Tx[^1] / years.Radix * (1 - Math.Log(years.Lx[^1] / years.Radix));
        return inClosedYears + inOpenGroup;
    }

    private double? IfWithinReach(double? age)
    {
        var yearsContinued = given.OpenAge >= YoungestContinuedAge ? MostYearsContinued : 0;
        return age <= given.OpenAge + yearsContinued ? age : null;
    }

    private void WarnOfOpenGroup(WarningLog warnings)
    {
        var openAge = given.OpenAge;
        if (Median > openAge)
            warnings.Add(WarningCode.TableExtended, openAge, new AnalysisMessages.MedianInOpenGroup(openAge));
        if (Mode > openAge - PeakHalfWidth)
            warnings.Add(WarningCode.TableExtended, openAge, new AnalysisMessages.ModeInOpenGroup(openAge));
    }

    private void WarnOfWideGroup(WarningLog warnings)
    {
        var groups = new[] { Median, Mode }.OfType<double>().Select(age => given.GroupOf((int)age));
        foreach (var group in groups.Distinct())
        {
            if (group == given.Open || given.Width(group) <= WidestUsualGroup)
                continue;

            var message = new AnalysisMessages.AgeAtDeathInWideGroup(given[group], LastAge: given[group + 1] - 1);
            warnings.Add(WarningCode.GroupsSplit, given[group], message);
        }
    }
}
