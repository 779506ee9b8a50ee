using System.Xml;

namespace LifeTableApi.Files.Reading.Cells.Workbooks;

/// <summary>An XML Spreadsheet 2003, which portals often serve under the name .xls.</summary>
internal static class XmlBook
{
    public static bool Recognises(string sample) =>
        sample.Contains("urn:schemas-microsoft-com:office:spreadsheet", StringComparison.Ordinal)
        && !sample.Contains("<html", StringComparison.OrdinalIgnoreCase);

    public static Book Sheets(Stream stream)
    {
        var hidden = HiddenNames(stream);
        stream.Position = 0;
        return new Book(hidden, SheetsOf(stream, hidden));
    }

    /// <summary>A sheet says that it is hidden only after its rows.</summary>
    private static List<string> HiddenNames(Stream stream)
    {
        List<string> hidden = [];
        var name = "";
        foreach (var xml in Xml.Elements(stream))
        {
            if (xml.LocalName == "Worksheet")
                name = xml.Attribute("Name") ?? "";
            else if (xml.LocalName == "Visible" && xml.Text() is "SheetHidden" or "SheetVeryHidden")
                hidden.Add(name);
        }
        return hidden;
    }

    private static IEnumerable<BookSheet> SheetsOf(Stream stream, List<string> hidden)
    {
        HashSet<string> percentStyles = [];
        var style = "";
        foreach (var xml in Xml.Elements(stream))
        {
            if (xml.LocalName == "Style")
                style = xml.Attribute("ID") ?? "";
            if (xml.LocalName == "NumberFormat" && IsPercent(xml.Attribute("Format")))
                percentStyles.Add(style);
            if (xml.LocalName != "Worksheet")
                continue;

            var name = xml.Attribute("Name") ?? "";
            yield return new BookSheet(name, hidden.Contains(name), Rows(xml, name, percentStyles));
        }
    }

    private static bool IsPercent(string? format) =>
        format == "Percent" || NumberFormats.Of(format) == NumberStyle.Percent;

    private static IEnumerable<BookRow> Rows(XmlReader worksheet, string sheet, HashSet<string> percentStyles)
    {
        var row = new RowBuilder(sheet);
        foreach (var xml in worksheet.Descendants().Where(xml => xml.LocalName == "Row"))
        {
            row.Start(xml.Whole("Index") ?? row.Number + 1);
            var isHidden = xml.IsSet("Hidden");
            var next = 0;
            foreach (var cell in xml.Descendants().Where(cell => cell.LocalName == "Cell"))
            {
                var column = (cell.Whole("Index") - 1) ?? next;
                next = column + 1 + (cell.Whole("MergeAcross") ?? 0);
                row.Set(column, CellOf(cell, percentStyles.Contains(cell.Attribute("StyleID") ?? "")));
            }

            if (row.HasCells)
                yield return new BookRow(row.Take(), isHidden);
        }
    }

    private static Cell CellOf(XmlReader element, bool isPercent)
    {
        var cell = Cell.Empty;
        foreach (var xml in element.Descendants())
        {
            // Anything else is a comment or a name.
            if (xml.LocalName == "Data")
                cell = Typed(xml.Attribute("Type"), xml.Text(), isPercent);
            else
                xml.PassOver();
        }
        return cell;
    }

    private static Cell Typed(string? type, string text, bool isPercent) =>
        type switch
        {
            "Number" when Cell.ParseStored(text) is { } number => isPercent ? Cell.OfPercent(number) : Cell.Of(number),
            "DateTime" => Cell.OfIsoDate(text),
            _ => Cell.Trimmed(text),
        };
}
