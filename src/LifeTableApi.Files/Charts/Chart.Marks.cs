using LifeTableApi.Domain.Messages;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Series;

namespace LifeTableApi.Files.Charts;

internal sealed record Mark(OxyColor Colour, bool IsHollow);

/// <summary>For charts whose points are read one by one.</summary>
internal sealed partial class Chart
{
    // In pixels.
    private const double MarkRadius = 4;
    private const double MarkOutline = 1.5;
    private const double LabelSize = 11;
    private const double LabelOffset = 5;

    // Labels closer than this, in pixels across, would run together.
    private const double LabelWidth = 28;

    /// <summary>Where there are no points, the legend doesn't name them.</summary>
    /// <param name="legend">Null leaves them out of the legend.</param>
    public void AddMarks(Mark mark, Message? legend, IEnumerable<DataPoint> points)
    {
        var marks = new LineSeries
        {
            Title = legend?.In(options.Language),
            Color = OxyColors.Transparent,
            LineStyle = LineStyle.None,
            MarkerType = MarkerType.Circle,
            MarkerSize = MarkRadius,
            MarkerFill = mark.IsHollow ? OxyColors.White : mark.Colour,
            MarkerStroke = mark.Colour,
            MarkerStrokeThickness = MarkOutline,
        };
        marks.Points.AddRange(points);
        if (marks.Points.Count > 0)
            plot.Series.Add(marks);
    }

    /// <summary>Above and left of points that rise from zero. Where they crowd, only some are labelled.</summary>
    public void LabelPoints(IReadOnlyList<DataPoint> points, IReadOnlyList<string> labels)
    {
        var leastGap = points.Max(point => point.X) * LabelWidth / options.Width;
        List<double> labelled = [];
        foreach (var (point, label) in points.Zip(labels))
        {
            if (labelled.Exists(x => Math.Abs(x - point.X) < leastGap))
                continue;

            labelled.Add(point.X);
            plot.Annotations.Add(Label(point, label));
        }
    }

    private static TextAnnotation Label(DataPoint point, string text) =>
        new()
        {
            Text = text,
            TextPosition = point,
            Offset = new ScreenVector(-LabelOffset, -LabelOffset),
            TextHorizontalAlignment = HorizontalAlignment.Right,
            TextVerticalAlignment = VerticalAlignment.Bottom,
            Padding = new OxyThickness(0),
            FontSize = LabelSize,
            TextColor = Palette.Grey,
            StrokeThickness = 0,
            ClipByXAxis = false,
            ClipByYAxis = false,
        };
}
