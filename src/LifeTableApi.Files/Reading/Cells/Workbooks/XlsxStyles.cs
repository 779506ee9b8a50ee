using System.Xml;

namespace LifeTableApi.Files.Reading.Cells.Workbooks;

/// <param name="IsUnseen">White text with no colour behind it, by which publishers hide working labels.</param>
internal readonly record struct XlsxStyle(NumberStyle Number, bool IsUnseen);

/// <summary>Reads the part of an xlsx file that holds its styles.</summary>
internal static class XlsxStyles
{
    /// <summary>In the order by which cells refer to them.</summary>
    public static List<XlsxStyle> Read(IEnumerable<XmlReader> elements)
    {
        Dictionary<int, NumberStyle> custom = [];
        List<bool> whiteFonts = [];
        List<bool> colouredFills = [];
        List<XlsxStyle> styles = [];
        foreach (var xml in elements)
        {
            switch (xml.LocalName)
            {
                case "numFmt":
                    custom[xml.Whole("numFmtId") ?? 0] = NumberFormats.Of(xml.Attribute("formatCode"));
                    break;
                case "font":
                    whiteFonts.Add(xml.Descendants().Any(IsWhite));
                    break;
                case "fill":
                    colouredFills.Add(xml.Descendants().Any(IsFillColour));
                    break;
                case "cellXfs":
                    styles.AddRange(xml.Descendants().Where(format => format.LocalName == "xf").Select(StyleOf));
                    break;
            }
        }
        return styles;

        XlsxStyle StyleOf(XmlReader format)
        {
            var id = format.Whole("numFmtId") ?? 0;
            var isWhite = whiteFonts.ElementAtOrDefault(format.Whole("fontId") ?? 0);
            var isFilled = colouredFills.ElementAtOrDefault(format.Whole("fillId") ?? 0);
            return new XlsxStyle(custom.GetValueOrDefault(id, NumberFormats.OfBuiltIn(id)), isWhite && !isFilled);
        }
    }

    private static bool IsFillColour(XmlReader xml) => xml.LocalName is "fgColor" or "color" && !IsWhite(xml);

    /// <summary>By its value, by its place in the old palette, or as the theme's background.</summary>
    private static bool IsWhite(XmlReader xml) =>
        xml.Attribute("tint") is null
        && (xml.Attribute("rgb") == "FFFFFFFF" || xml.Attribute("indexed") == "9" || xml.Attribute("theme") == "0");
}
