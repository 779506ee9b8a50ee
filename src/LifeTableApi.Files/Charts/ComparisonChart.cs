using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Files.Charts;

/// <summary>What each age group adds to the difference between two life expectancies, as bars.</summary>
public static class ComparisonChart
{
    // In years, for a table that is only an open group.
    private const int LoneGroupWidth = 5;

    /// <param name="first">The name of the table compared from.</param>
    /// <param name="second">The name of the table compared to.</param>
    public static byte[] Draw(Decomposition comparison, string first, string second, ChartOptions options)
    {
        var ages = comparison.First.Ages;
        var difference = new ChartNumbers(options.Language).SignedYears(comparison.Difference);
        var frame = new ChartFrame(
            Title: new ChartMessages.ContributionsTitle(),
            Subtitle: new ChartMessages.ContributionsSubtitle(first, second, difference),
            XTitle: new ChartMessages.AgeAxis(),
            YTitle: new ChartMessages.ContributionsAxis(ages.FirstAge)
        );
        var chart = new Chart(frame, options);

        var bars = comparison.Contributions.Select((years, group) => BarOf(ages, group, years)).ToList();
        var gains = bars.FindAll(bar => bar.Height >= 0);
        var losses = bars.FindAll(bar => bar.Height < 0);
        chart.AddBars(Palette.Blue, new ChartMessages.FavoursLegend(second), gains);
        chart.AddBars(Palette.Vermilion, new ChartMessages.FavoursLegend(first), losses);
        if (gains.Count == bars.Count)
            chart.YAxis.Minimum = 0;

        return chart.ToSvg();
    }

    private static Bar BarOf(AgeGrid ages, int group, double years) =>
        new(From: ages[group], To: ages[group] + DrawnWidth(ages, group), Height: years);

    /// <summary>The open group is drawn as wide as the one before it.</summary>
    private static int DrawnWidth(AgeGrid ages, int group)
    {
        if (group < ages.Open)
            return ages.Width(group);
        return group > 0 ? ages.Width(group - 1) : LoneGroupWidth;
    }
}
