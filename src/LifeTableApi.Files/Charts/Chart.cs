using System.Text;
using System.Xml;
using System.Xml.Linq;
using LifeTableApi.Domain.Messages;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace LifeTableApi.Files.Charts;

/// <param name="Title">The user's own, in place of the chart's.</param>
/// <param name="Width">In pixels. Text keeps its size, so a narrow chart stays legible.</param>
public sealed record ChartOptions(Language Language, string? Title = null, int Width = 760);

/// <summary>The look that all charts share, and their way out as SVG.</summary>
internal sealed class Chart
{
    // Okabe and Ito's colours, which colour-blind readers can tell apart. Lines differ in dash too.
    public static readonly OxyColor[] Colours =
    [
        OxyColor.Parse("#0072B2"),
        OxyColor.Parse("#D55E00"),
        OxyColor.Parse("#009E73"),
        OxyColor.Parse("#CC79A7"),
    ];
    public static readonly OxyColor Ink = OxyColor.Parse("#1F2933"),
        Grey = OxyColor.Parse("#66717E");

    private static readonly LineStyle[] Dashes =
    [
        LineStyle.Solid,
        LineStyle.Dash,
        LineStyle.LongDash,
        LineStyle.DashDot,
    ];
    private static readonly OxyColor Grid = OxyColor.Parse("#E4E7EB");

    private readonly ChartOptions options;
    private readonly string title;

    public Chart(
        ChartOptions options,
        string title,
        string subtitle,
        string xTitle,
        string yTitle,
        bool logarithmic = false
    )
    {
        this.options = options;
        this.title = string.Concat(
            (options.Title ?? title).Where(c => !char.IsControl(c) && (XmlConvert.IsXmlChar(c) || char.IsSurrogate(c)))
        );
        Y = logarithmic ? new LogarithmicAxis() : new LinearAxis();
        foreach (var (axis, name, side) in new[] { (X, xTitle, AxisPosition.Bottom), (Y, yTitle, AxisPosition.Left) })
        {
            (axis.Position, axis.Title, axis.AxisTitleDistance, axis.MinorTickSize) = (side, name, 14, 0);
            (axis.TicklineColor, axis.MajorGridlineColor, axis.MajorGridlineStyle) = (Grey, Grid, LineStyle.Solid);
            (axis.MinimumPadding, axis.MaximumPadding) = (0.02, 0.03);
            axis.LabelFormatter = value => Number(value, side == AxisPosition.Bottom ? "0.#" : "#,##0.##########");
            Model.Axes.Add(axis);
        }
        Y.IntervalLength = 40;
        Model.Title = this.title;
        Model.TitleFontSize = Math.Clamp(1.7 * options.Width / Math.Max(1, this.title.Length), 9, 17);
        Model.Subtitle = subtitle;
        Model.SubtitleFontSize = Math.Clamp(1.8 * options.Width / Math.Max(1, subtitle.Length), 9, 13);
        Model.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.BottomCenter,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendSymbolLength = 28,
                LegendItemSpacing = 26,
                LegendLineSpacing = 4,
            }
        );
    }

    public PlotModel Model { get; } =
        new()
        {
            DefaultFont = "Arial",
            DefaultFontSize = 13,
            TextColor = Ink,
            SubtitleColor = Grey,
            Background = OxyColors.White,
            PlotAreaBorderColor = Grey,
            PlotAreaBorderThickness = new(1, 0, 0, 1),
            Padding = new(10, 12, 18, 6),
            TitlePadding = 10,
            TitleHorizontalAlignment = TitleHorizontalAlignment.CenteredWithinView,
            ClipTitle = false,
            Culture = CultureInfo.InvariantCulture,
        };

    public Axis X { get; } = new LinearAxis();

    public Axis Y { get; }

    public static string Number(double value, string format, Language language) =>
        language == Language.Spanish
            ? value.ToString(format, CultureInfo.InvariantCulture).Replace(',', '\u00A0').Replace('.', ',')
            : value.ToString(format, CultureInfo.InvariantCulture);

    public string Number(double value, string format) => Number(value, format, options.Language);

    /// <summary>The nth line of a chart. On a log scale, a zero breaks the line.</summary>
    public LineSeries AddLine(int index, string? legend, IEnumerable<(double X, double Y)> points)
    {
        var line = new LineSeries
        {
            Title = legend,
            Color = Colours[index % Colours.Length],
            LineStyle = Dashes[index % Dashes.Length],
            StrokeThickness = 2,
        };
        line.Points.AddRange(
            points.Select(point =>
                Y is LogarithmicAxis && !(point.Y > 1e-12) ? DataPoint.Undefined : new(point.X, point.Y)
            )
        );
        if (line.Points.Count <= 30)
            (line.MarkerType, line.MarkerSize, line.MarkerFill) = (MarkerType.Circle, 2.5, line.Color);
        Model.Series.Add(line);
        return line;
    }

    public void AddBand(int index, string? legend, IEnumerable<(double X, double Low, double High)> points)
    {
        var band = new AreaSeries
        {
            Title = legend,
            Fill = OxyColor.FromAColor(55, Colours[index]),
            Color = OxyColors.Transparent,
            Color2 = OxyColors.Transparent,
        };
        foreach (var (x, low, high) in points)
        {
            band.Points.Add(new(x, low));
            band.Points2.Add(new(x, high));
        }
        Model.Series.Add(band);
    }

    public void AddBars(int index, string legend, IEnumerable<(double From, double To, double Height)> bars)
    {
        var series = new RectangleBarSeries
        {
            Title = legend,
            FillColor = Colours[index],
            StrokeColor = OxyColors.White,
            StrokeThickness = 0.5,
            LabelFormatString = null,
        };
        foreach (var (from, to, height) in bars)
            series.Items.Add(new(from, 0, to, height));
        if (series.Items.Count > 0)
            Model.Series.Add(series);
    }

    public byte[] ToSvg()
    {
        // Whole powers of ten, so that the ticks are clean and the scale holds still while a table is adjusted.
        var shown = Model
            .Series.OfType<LineSeries>()
            .SelectMany(line => line.Points)
            .Where(point => point.IsDefined())
            .Select(point => point.Y);
        if (Y is LogarithmicAxis)
            (Y.Minimum, Y.Maximum) = (0.99 * Math.Pow(10, Math.Floor(Math.Log10(shown.Append(0.1).Min()))), 1.01);

        var height = Math.Clamp(options.Width * 0.62, 440, 900);
        var svg = XDocument
            .Parse(SvgExporter.ExportToString(Model, options.Width, height, isDocument: false, new TextMeasurer()))
            .Root!;

        // A view box lets it scale, and a title names it to screen readers.
        svg.SetAttributeValue("viewBox", string.Create(CultureInfo.InvariantCulture, $"0 0 {options.Width} {height}"));
        svg.SetAttributeValue("role", "img");
        svg.AddFirst(new XElement(svg.Name.Namespace + "title", title));
        foreach (var font in svg.Descendants().Attributes("font-family"))
            font.Value = "Arial, Helvetica, sans-serif";
        return Encoding.UTF8.GetBytes(svg.ToString(SaveOptions.DisableFormatting));
    }
}
