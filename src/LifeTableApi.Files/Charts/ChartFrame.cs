using System.Xml;
using LifeTableApi.Domain.Messages;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;

namespace LifeTableApi.Files.Charts;

/// <summary>What stands around a chart's data, in the look that all charts share. Sizes are in pixels.</summary>
/// <param name="IsLogarithmic">The vertical axis is, for probabilities.</param>
internal sealed record ChartFrame(Text Title, Text Subtitle, Text XTitle, Text YTitle, bool IsLogarithmic = false)
{
    private const double TextSize = 13;
    private const double LargestTitleSize = 17;
    private const double SmallestLegibleSize = 9;

    // The chart's padding and a line's sample, beside a name in the legend.
    private const double LegendMargins = 110;

    // How many characters fit in a width equal to the font's size. The title is bold, so it fits fewer.
    private const double TitleCharactersPerEm = 1.7;
    private const double SubtitleCharactersPerEm = 1.8;

    /// <summary>One subtitle for several things, such as "Males · Females".</summary>
    public static Text SideBySide(IEnumerable<string?> parts) =>
        Text.Verbatim(string.Join(" · ", parts.Where(part => !string.IsNullOrEmpty(part))));

    /// <summary>A plot with its titles, axes and legend, and no data yet.</summary>
    public PlotModel ToPlot(ChartOptions options)
    {
        var title = Printable(options.Title ?? Title.In(options.Language));
        var whole = SideBySide([options.Subject, Subtitle.In(options.Language)]).In(options.Language);
        var subtitle = LinesOf(Printable(whole), options.Width);
        var titleSize = TitleCharactersPerEm * options.Width / Math.Max(1, title.Length);
        var subtitleSize = SubtitleCharactersPerEm * options.Width / Math.Max(1, subtitle.Max(line => line.Length));

        return new PlotModel
        {
            Title = title,
            TitleFontSize = Math.Clamp(titleSize, SmallestLegibleSize, LargestTitleSize),
            TitlePadding = 10,
            TitleHorizontalAlignment = TitleHorizontalAlignment.CenteredWithinView,
            ClipTitle = false,
            Subtitle = string.Join('\n', subtitle),
            SubtitleFontSize = Math.Clamp(subtitleSize, SmallestLegibleSize, TextSize),
            SubtitleColor = Palette.Grey,
            DefaultFont = "Arial",
            DefaultFontSize = TextSize,
            TextColor = Palette.Ink,
            Background = OxyColors.White,
            PlotAreaBorderColor = Palette.Grey,
            PlotAreaBorderThickness = new OxyThickness(left: 1, top: 0, right: 0, bottom: 1),
            Padding = new OxyThickness(left: 10, top: 12, right: 18, bottom: 6),
            Culture = CultureInfo.InvariantCulture,
            Axes = { XAxis(options.Language), YAxis(options.Language) },
            Legends = { LegendBelow() },
        };
    }

    /// <summary>
    /// A name that is too long for the chart's legend loses its middle, since either end may tell it apart.
    /// </summary>
    public static string LegendText(Text name, ChartOptions options)
    {
        var text = name.In(options.Language);
        var mostCharacters = (int)(SubtitleCharactersPerEm * (options.Width - LegendMargins) / TextSize);
        if (text.Length <= mostCharacters)
            return text;

        var letters = text.EnumerateRunes().ToArray();
        var kept = Math.Min(mostCharacters, letters.Length) / 2;
        return $"{string.Concat(letters[..kept])}…{string.Concat(letters[^kept..])}";
    }

    /// <summary>Two, parted near the middle, where one would be illegible.</summary>
    private static string[] LinesOf(string subtitle, int width)
    {
        var fitsOneLine = subtitle.Length <= SubtitleCharactersPerEm * width / SmallestLegibleSize;
        var space = fitsOneLine ? -1 : subtitle.IndexOf(' ', subtitle.Length / 2);
        return space < 0 ? [subtitle] : [subtitle[..space], subtitle[(space + 1)..]];
    }

    /// <summary>Leaves out control characters, and any other that XML can't hold.</summary>
    private static string Printable(string text) => string.Concat(text.Where(IsPrintable));

    private static bool IsPrintable(char character) =>
        !char.IsControl(character) && (XmlConvert.IsXmlChar(character) || char.IsSurrogate(character));

    private static Legend LegendBelow() =>
        new()
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.BottomCenter,
            LegendOrientation = LegendOrientation.Horizontal,
            LegendSymbolLength = 28,
            LegendItemSpacing = 26,
            LegendLineSpacing = 4,
        };

    private static void ApplySharedLook(Axis axis)
    {
        axis.AxisTitleDistance = 14;
        axis.MinorTickSize = 0;
        axis.TicklineColor = Palette.Grey;
        axis.MajorGridlineColor = Palette.PaleGrey;
        axis.MajorGridlineStyle = LineStyle.Solid;

        // As shares of the data's range, to keep the outermost points off the edges.
        axis.MinimumPadding = 0.02;
        axis.MaximumPadding = 0.03;
    }

    private LinearAxis XAxis(Language language)
    {
        var axis = new LinearAxis();
        ApplySharedLook(axis);
        axis.Position = AxisPosition.Bottom;
        axis.Title = XTitle.In(language);
        axis.LabelFormatter = new ChartNumbers(language).AgeOrDate;
        return axis;
    }

    private Axis YAxis(Language language)
    {
        const double LeastTickSpacing = 40;

        Axis axis = IsLogarithmic ? new LogarithmicAxis() : new LinearAxis();
        ApplySharedLook(axis);
        axis.Position = AxisPosition.Left;
        axis.Title = YTitle.In(language);
        axis.LabelFormatter = new ChartNumbers(language).Quantity;
        axis.IntervalLength = LeastTickSpacing;
        return axis;
    }
}
