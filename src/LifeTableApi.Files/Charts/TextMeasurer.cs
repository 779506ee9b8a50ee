using OxyPlot;

namespace LifeTableApi.Files.Charts;

/// <summary>
/// Sizes text for layout. The viewer picks the real font, so these widths lean wide:
/// OxyPlot's own measure is narrower than any, and clips legends.
/// </summary>
internal sealed class TextMeasurer : RenderContextBase
{
    // As shares of the font's size.
    private const double NarrowWidth = 0.36;
    private const double UsualWidth = 0.6;
    private const double CapitalWidth = 0.75;
    private const double FullWidth = 1;
    private const double LineHeight = 1.3;

    private const double BoldWidening = 1.08;

    // The Chinese, Japanese and Korean scripts start here. Their characters are square.
    private const char FirstFullWidthCharacter = '\u2E80';

    public override int ClipCount => 0;

    public override OxySize MeasureText(string text, string? fontFamily, double fontSize, double fontWeight)
    {
        var widening = fontWeight > FontWeights.Normal ? BoldWidening : 1;
        var lines = text.Split('\n');
        var longest = lines.Max(line => line.Sum(Width));
        return new OxySize(width: fontSize * widening * longest, height: fontSize * LineHeight * lines.Length);
    }

    // OxyPlot takes a whole render context as its measurer, but never draws on it.
    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    ) => throw new NotSupportedException();

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    ) => throw new NotSupportedException();

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotate,
        HorizontalAlignment halign,
        VerticalAlignment valign,
        OxySize? maxSize
    ) => throw new NotSupportedException();

    public override void PushClip(OxyRect clippingRectangle) => throw new NotSupportedException();

    public override void PopClip() => throw new NotSupportedException();

    private static double Width(char character) =>
        character switch
        {
            ' ' or '\u00A0' or '.' or ',' or ':' or '(' or ')' => NarrowWidth,
            'f' or 'i' or 'j' or 'l' or 'r' or 't' => NarrowWidth,
            'm' or 'w' or 'M' or 'W' or >= FirstFullWidthCharacter => FullWidth,
            _ when char.IsUpper(character) => CapitalWidth,
            _ => UsualWidth,
        };
}
