using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Writing;
using OxyPlot;

namespace LifeTableApi.Files.Charts;

public sealed record DatedTable(double Date, LifeTable Table, ExpectancyInterval? Interval = null);

/// <summary>One sex's projection. A Lee-Carter forecast has no limit.</summary>
public sealed record ProjectedSeries(DatedTable Initial, IReadOnlyList<DatedTable> Periods, LifeTable? Limit)
{
    /// <summary>What was observed before the projection.</summary>
    public IReadOnlyList<PastExpectancy> Past { get; init; } = [];

    /// <summary>Its name, where its sex doesn't tell it from the others.</summary>
    public string? Label { get; init; }
}

/// <param name="Expectancy">At the first age; NaN for a year with no table.</param>
public readonly record struct PastExpectancy(double Date, double Expectancy);

/// <summary>How a projection's mortality moves over time.</summary>
public static class ProjectionCharts
{
    // In years, so that a steady gap looks steady.
    private const double LeastGapRange = 1;

    // More lines than this only darken the fan.
    private const int MostFanLines = 16;

    // As many as the palette has pens.
    private const int MostNamedSeries = 4;

    // The observed past is drawn thinner and greyer than its forecast.
    private const double PastGreyness = 0.6;
    private const double PastThickness = 1.3;

    private static readonly Pen GapPen = new(Palette.Green, LineStyle.Solid);
    private static readonly Pen InitialPen = new(Palette.Ink, LineStyle.Solid) { HasDots = false };
    private static readonly Pen LimitPen = new(Palette.Vermilion, LineStyle.Dash) { HasDots = false };
    private static readonly Pen LastPeriodPen = new(Palette.Blue, LineStyle.Solid) { HasDots = false };
    private static readonly Pen EarlierPeriodPen = LastPeriodPen with { Thickness = 1.2 };

    /// <summary>Life expectancy by date: a line for each sex, in a band where it has an interval.</summary>
    public static byte[] E0(IReadOnlyList<ProjectedSeries> series, ChartOptions options)
    {
        var sexes = series.Select(one => SexLabel(one, options.Language)).Distinct();
        var frame = new ChartFrame(
            Title: new ChartMessages.E0Title(),
            Subtitle: ChartFrame.SideBySide(sexes),
            XTitle: new ChartMessages.YearAxis(),
            YTitle: new ChartMessages.E0Axis(series[0].Initial.Table.Ages.FirstAge)
        );
        var chart = new Chart(frame, options);

        // Many series are drawn as bare lines, since their bands and names would hide them.
        var areFew = series.Count <= MostNamedSeries;
        foreach (var (i, one) in series.Index())
        {
            var pen = Palette.PenOfLine(i);
            var label = one.Label ?? SexLabel(one, options.Language);
            var tables = InitialAndPeriods(one).OrderBy(dated => dated.Date).ToList();
            if (areFew && tables.Exists(dated => dated.Interval is not null))
                chart.AddBand(pen.Colour, new ChartMessages.SexIntervalLegend(label), tables.Select(IntervalPoint));

            if (one.Past.Count > 0)
            {
                var pastPen = new Pen(OxyColor.Interpolate(pen.Colour, Palette.Grey, PastGreyness), LineStyle.Solid)
                {
                    Thickness = PastThickness,
                    HasDots = areFew,
                };
                var legend = areFew ? new Text(new ChartMessages.ObservedLegend(label)) : null;
                chart.AddLine(pastPen, legend, one.Past.Select(past => new DataPoint(past.Date, past.Expectancy)));
            }

            chart.AddLine(
                pen with
                {
                    HasDots = areFew,
                },
                areFew ? Text.Verbatim(label) : null,
                tables.Select(ExpectancyPoint)
            );
        }
        return chart.ToSvg();
    }

    /// <summary>The females' life expectancy less the males', by date.</summary>
    public static byte[] Gap(ProjectedSeries male, ProjectedSeries female, ChartOptions options)
    {
        var frame = new ChartFrame(
            Title: new ChartMessages.GapTitle(),
            Subtitle: new ChartMessages.GapSubtitle(),
            XTitle: new ChartMessages.YearAxis(),
            YTitle: new ChartMessages.GapAxis()
        );
        var chart = new Chart(frame, options);
        chart.YAxis.MinimumRange = LeastGapRange;

        var gaps = InitialAndPeriods(male).Zip(InitialAndPeriods(female), GapPoint);
        chart.AddLine(GapPen, legend: null, gaps.OrderBy(gap => gap.X).ThenBy(gap => gap.Y));
        return chart.ToSvg();
    }

    /// <summary>The qx of the projected tables, between the initial and limit tables.</summary>
    public static byte[] Fan(ProjectedSeries series, ChartOptions options)
    {
        var frame = new ChartFrame(
            Title: new ChartMessages.FanTitle(),
            Subtitle: Text.Verbatim(SexLabel(series, options.Language)),
            XTitle: new ChartMessages.AgeAxis(),
            YTitle: new ChartMessages.QxAxis(),
            IsLogarithmic: true
        );
        var chart = new Chart(frame, options);
        var numbers = new ChartNumbers(options.Language);

        var initialLegend = new ChartMessages.InitialLegend(numbers.AgeOrDate(series.Initial.Date));
        chart.AddLine(InitialPen, initialLegend, ColumnCurve.Qx.Points(series.Initial.Table));
        AddFanLines(chart, [.. series.Periods.OrderBy(period => period.Date)], numbers);
        if (series.Limit is not null)
            chart.AddLine(LimitPen, new ChartMessages.LimitLegend(), ColumnCurve.Qx.Points(series.Limit));

        return chart.ToSvg();
    }

    /// <summary>Evenly spaced periods, from pale to dark. The legend names the first and the last.</summary>
    private static void AddFanLines(Chart chart, List<DatedTable> periods, ChartNumbers numbers)
    {
        var lineCount = Math.Min(MostFanLines, periods.Count);
        for (var line = 0; line < lineCount; line++)
        {
            var isFirst = line == 0;
            var isLast = line == lineCount - 1;
            var shareOfTheWay = isLast ? 1 : (double)line / (lineCount - 1);
            var period = periods[(int)Math.Round(shareOfTheWay * (periods.Count - 1))];

            var pen = isLast ? LastPeriodPen : EarlierPeriodPen;
            var shade = OxyColor.Interpolate(Palette.PaleBlue, pen.Colour, shareOfTheWay);
            var legend = isFirst || isLast ? Text.Verbatim(numbers.AgeOrDate(period.Date)) : null;
            chart.AddLine(pen with { Colour = shade }, legend, ColumnCurve.Qx.Points(period.Table));
        }
    }

    private static IEnumerable<DatedTable> InitialAndPeriods(ProjectedSeries series) =>
        series.Periods.Prepend(series.Initial);

    private static string SexLabel(ProjectedSeries series, Language language) =>
        Labels.Of(series.Initial.Table.Sex, language);

    private static DataPoint ExpectancyPoint(DatedTable dated) => new(dated.Date, dated.Table.Ex[0]);

    private static DataPoint GapPoint(DatedTable male, DatedTable female) =>
        new(male.Date, female.Table.Ex[0] - male.Table.Ex[0]);

    /// <summary>At a table with no interval, such as the initial one, the band narrows to the line.</summary>
    private static BandPoint IntervalPoint(DatedTable dated)
    {
        if (dated.Interval is null)
            return new BandPoint(dated.Date, Low: dated.Table.Ex[0], High: dated.Table.Ex[0]);
        return new BandPoint(dated.Date, dated.Interval.Lower[0], dated.Interval.Upper[0]);
    }
}
