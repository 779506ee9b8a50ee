using LifeTableApi.Domain.Messages;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace LifeTableApi.Files.Charts;

internal readonly record struct BandPoint(double X, double Low, double High);

internal readonly record struct Bar(double From, double To, double Height);

/// <summary>A frame to which lines, bands and bars are added.</summary>
internal sealed partial class Chart
{
    // With more points than this, their dots would run together.
    private const int MostDots = 30;

    private const double PointRadius = 2.5;

    // Out of 255, so that the grid and other lines show through.
    private const byte BandOpacity = 55;

    // On a log scale a smaller value counts as zero, so that rounding error can't stretch the axis.
    private const double LeastOnLogScale = 1e-12;

    private readonly ChartOptions options;
    private readonly PlotModel plot;

    public Chart(ChartFrame frame, ChartOptions options)
    {
        this.options = options;
        plot = frame.ToPlot(options);
        YAxis = plot.Axes.Single(axis => axis.IsVertical());
    }

    public Axis YAxis { get; }

    /// <param name="legend">Null leaves the line out of the legend.</param>
    public void AddLine(Pen pen, Text? legend, IEnumerable<DataPoint> points)
    {
        var line = new LineSeries
        {
            Title = legend is null ? null : ChartFrame.LegendText(legend, options),
            Color = pen.Colour,
            LineStyle = pen.Dash,
            StrokeThickness = pen.Thickness,
        };
        line.Points.AddRange(points.Select(PointOrBreak));
        if (pen.HasDots && line.Points.Count <= MostDots)
        {
            line.MarkerType = MarkerType.Circle;
            line.MarkerSize = pen.DotRadius;
            line.MarkerFill = pen.DotColour;
        }
        plot.Series.Add(line);
    }

    public void AddPoints(OxyColor colour, Text legend, IEnumerable<DataPoint> points)
    {
        var dots = new LineSeries
        {
            Title = ChartFrame.LegendText(legend, options),
            Color = OxyColors.Transparent,
            LineStyle = LineStyle.None,
            MarkerType = MarkerType.Circle,
            MarkerSize = PointRadius,
            MarkerFill = colour,
        };
        dots.Points.AddRange(points.Select(PointOrBreak).Where(point => point.IsDefined()));
        plot.Series.Add(dots);
    }

    /// <summary>Keeps the ticks of the horizontal axis on whole numbers.</summary>
    public void CountAlongX() => plot.Axes.Single(axis => axis.IsHorizontal()).MinimumMajorStep = 1;

    /// <summary>For a horizontal axis of a few categories.</summary>
    public void TickEveryWholeX() => plot.Axes.Single(axis => axis.IsHorizontal()).MajorStep = 1;

    public void AddBand(OxyColor colour, Text legend, IEnumerable<BandPoint> points)
    {
        var band = new AreaSeries
        {
            Title = ChartFrame.LegendText(legend, options),
            Fill = OxyColor.FromAColor(BandOpacity, colour),
            Color = OxyColors.Transparent,
            Color2 = OxyColors.Transparent,
        };
        foreach (var point in points)
        {
            band.Points.Add(new DataPoint(point.X, point.Low));
            band.Points2.Add(new DataPoint(point.X, point.High));
        }
        plot.Series.Add(band);
    }

    /// <summary>Where there are no bars, the legend doesn't name them.</summary>
    public void AddBars(OxyColor colour, Text legend, IEnumerable<Bar> bars)
    {
        var series = new RectangleBarSeries
        {
            Title = ChartFrame.LegendText(legend, options),
            FillColor = colour,
            StrokeColor = OxyColors.White,
            StrokeThickness = 0.5,
            LabelFormatString = null,
        };
        foreach (var bar in bars)
            series.Items.Add(new RectangleBarItem(x0: bar.From, y0: 0, x1: bar.To, y1: bar.Height));

        if (series.Items.Count > 0)
            plot.Series.Add(series);
    }

    public byte[] ToSvg()
    {
        if (YAxis is LogarithmicAxis)
            ScaleToWholePowersOfTen();
        return SvgExport.Of(plot, options.Width);
    }

    /// <summary>On a log scale, a zero breaks the line.</summary>
    private DataPoint PointOrBreak(DataPoint point)
    {
        var canBeShown = YAxis is not LogarithmicAxis || point.Y > LeastOnLogScale;
        return canBeShown ? point : DataPoint.Undefined;
    }

    /// <summary>Up to 1, so that the ticks are clean and the scale holds still while a table is adjusted.</summary>
    private void ScaleToWholePowersOfTen()
    {
        const double HighestBottom = 0.1;

        // A little past each end, so that rounding can't lose the tick there.
        const double JustBelow = 0.99;
        const double JustAboveOne = 1.01;

        var points = plot.Series.OfType<LineSeries>().SelectMany(line => line.Points);
        var values = points.Where(point => point.IsDefined()).Select(point => point.Y);
        var lowest = values.Append(HighestBottom).Min();
        var powerBelow = Math.Pow(10, Math.Floor(Math.Log10(lowest)));

        YAxis.Minimum = JustBelow * powerBelow;
        YAxis.Maximum = JustAboveOne;
    }
}
