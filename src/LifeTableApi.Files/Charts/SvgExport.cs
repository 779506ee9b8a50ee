using System.Text;
using System.Xml.Linq;
using OxyPlot;

namespace LifeTableApi.Files.Charts;

/// <summary>Turns a plot into an SVG file that scales, and that a screen reader can name.</summary>
internal static class SvgExport
{
    private const double HeightToWidth = 0.62;

    // In pixels. Text keeps its size, so a narrow chart needs this height to leave room for its data.
    private const double LeastHeight = 440;
    private const double GreatestHeight = 900;

    // OxyPlot names one font, which the viewer may lack.
    private const string FontFamilies = "Arial, Helvetica, sans-serif";

    public static byte[] Of(PlotModel plot, int width)
    {
        var height = Math.Clamp(width * HeightToWidth, LeastHeight, GreatestHeight);
        var exported = SvgExporter.ExportToString(plot, width, height, isDocument: false, new TextMeasurer());
        var svg = XDocument.Parse(exported).Root!;

        svg.SetAttributeValue("viewBox", string.Create(CultureInfo.InvariantCulture, $"0 0 {width} {height}"));
        svg.SetAttributeValue("role", "img");
        svg.AddFirst(new XElement(svg.Name.Namespace + "title", plot.Title));
        foreach (var font in svg.Descendants().Attributes("font-family"))
            font.Value = FontFamilies;

        return Encoding.UTF8.GetBytes(svg.ToString(SaveOptions.DisableFormatting));
    }
}
