using OxyPlot;

namespace LifeTableApi.Files.Charts;

/// <summary>
/// Sizes text for layout. The viewer picks the real font, so these widths lean wide:
/// OxyPlot's own measure is narrower than any, and clips legends.
/// </summary>
internal sealed class TextMeasurer : RenderContextBase
{
    public override int ClipCount => 0;

    public override OxySize MeasureText(string text, string? fontFamily, double fontSize, double fontWeight) =>
        new(fontSize * (fontWeight > FontWeights.Normal ? 1.08 : 1) * text.Sum(Width), fontSize * 1.3);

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

    private static double Width(char c) =>
        c switch
        {
            ' ' or '\u00A0' or '.' or ',' or ':' or 'i' or 'l' or 'j' or 't' or 'f' or 'r' or '(' or ')' => 0.36,
            'm' or 'w' or 'M' or 'W' or > '\u2E7F' => 1,
            _ => char.IsUpper(c) ? 0.75 : 0.6,
        };
}
