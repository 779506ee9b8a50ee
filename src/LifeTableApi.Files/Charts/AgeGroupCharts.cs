using LifeTableApi.Domain.AgeReporting;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Writing;
using OxyPlot;
using Wording = LifeTableApi.Files.Charts.AgeChartMessages;

namespace LifeTableApi.Files.Charts;

/// <summary>How regular a population is from one five-year group to the next.</summary>
public static class AgeGroupCharts
{
    private const double GroupWidth = 5;

    private static readonly Pen Level = new(Palette.Grey, LineStyle.Dot) { HasDots = false, Thickness = 1.3 };

    /// <param name="populations">Each with its label.</param>
    public static byte[] AgeRatios(IReadOnlyList<(string Label, AgeRatios Ratios)> populations, ChartOptions options)
    {
        var numbers = new ChartNumbers(options.Language);
        var scores = populations.Select(one =>
            new Wording.ScoreSubtitle(one.Label, numbers.Index(one.Ratios.Score)).In(options.Language)
        );
        var frame = new ChartFrame(
            Title: new Wording.AgeRatiosTitle(),
            Subtitle: ChartFrame.SideBySide(scores),
            XTitle: new ChartMessages.AgeAxis(),
            YTitle: new Wording.AgeRatioAxis()
        );
        var chart = new Chart(frame, options);
        AddLevelAt100(chart, ByGroup(populations[0].Ratios.Ratios, firstGroup: 1));
        foreach (var (i, (label, ratios)) in populations.Index())
            chart.AddLine(Palette.PenOfLine(i), Text.Verbatim(label), ByGroup(ratios.Ratios, firstGroup: 1));
        return chart.ToSvg();
    }

    public static byte[] SexRatios(AgeSexIndex ageSex, ChartOptions options)
    {
        var index = new ChartNumbers(options.Language).Index(ageSex.Index);
        var frame = new ChartFrame(
            Title: new Wording.SexRatiosTitle(),
            Subtitle: new Wording.AgeSexSubtitle(index, AgeIndexNames.Of(ageSex.Verdict)),
            XTitle: new ChartMessages.AgeAxis(),
            YTitle: new AgeIndexMessages.SexRatio()
        );
        var chart = new Chart(frame, options);
        var points = ByGroup(ageSex.SexRatios);
        AddLevelAt100(chart, points);
        chart.AddLine(Palette.PenOfLine(0), legend: null, points);
        return chart.ToSvg();
    }

    /// <summary>The reported counts as bars, under a line for each smoother over the groups that it reaches.</summary>
    public static byte[] Smoothed(
        string whose,
        AgeCounts people,
        IEnumerable<SmoothedAges> smoothed,
        ChartOptions options
    )
    {
        var frame = new ChartFrame(
            Title: new Wording.SmoothedTitle(),
            Subtitle: Text.Verbatim(whose),
            XTitle: new ChartMessages.AgeAxis(),
            YTitle: new Wording.PeopleAxis()
        );
        var chart = new Chart(frame, options);
        chart.YAxis.Minimum = 0;

        var bars = people.FiveYearGroups().Select((count, i) => new Bar(GroupWidth * i, GroupWidth * (i + 1), count));
        chart.AddBars(Palette.PaleBlue, new Wording.ReportedLegend(), bars);
        foreach (var one in smoothed)
        {
            var reached = ByGroup(one.People).Where((_, group) => !one.IsKept[group]);
            chart.AddLine(PenOf(one.Smoother), AgeIndexNames.Of(one.Smoother), reached);
        }
        return chart.ToSvg();
    }

    private static Pen PenOf(AgeSmoother smoother) =>
        smoother == AgeSmoother.UnitedNations ? new Pen(Palette.Ink, LineStyle.Dot) : Palette.PenOfLine((int)smoother);

    /// <summary>At the middle of each group.</summary>
    private static DataPoint[] ByGroup(IEnumerable<double> values, int firstGroup = 0) =>
        [.. values.Select((value, i) => new DataPoint(GroupWidth * (firstGroup + i + 0.5), value))];

    private static void AddLevelAt100(Chart chart, DataPoint[] beside) =>
        chart.AddLine(Level, legend: null, [new(beside[0].X, 100), new(beside[^1].X, 100)]);
}
