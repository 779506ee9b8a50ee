using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace LifeTableApi.Files.Printing;

/// <param name="LastRowsOfPages">Counted from 1.</param>
internal sealed record SheetSetup(string Name, int RepeatedRows, bool FitsOnePage, IReadOnlyList<int> LastRowsOfPages);

/// <summary>
/// Adds the page set-up to a finished workbook. SpreadCheetah, which writes rows without holding them, has none.
/// The elements, and their order, are those of ECMA-376's CT_Worksheet and CT_Workbook.
/// </summary>
internal static class PrintSetup
{
    private const int A4 = 9;
    private const int LastColumn = 16383;

    // In inches.
    private const double SideMargin = 0.55;
    private const double TopMargin = 0.7;
    private const double BottomMargin = 0.8;
    private const double FooterMargin = 0.4;

    // Centred, in 9 points: this page and the number of pages.
    private const string PageNumbers = "&C&9&P / &N";

    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static readonly XmlWriterSettings Utf8 = new() { Encoding = new UTF8Encoding(false) };

    /// <param name="sheets">In the workbook's order.</param>
    public static void Add(IReadOnlyList<SheetSetup> sheets, Stream draft, Stream output)
    {
        var byPath = sheets
            .Index()
            .ToDictionary(sheet => $"xl/worksheets/sheet{sheet.Index + 1}.xml", sheet => sheet.Item);

        using var source = new ZipArchive(draft, ZipArchiveMode.Read, leaveOpen: true);
        using var target = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var entry in source.Entries)
        {
            using var from = entry.Open();
            using var to = target.CreateEntry(entry.FullName).Open();
            if (byPath.TryGetValue(entry.FullName, out var sheet))
                Copy(from, to, first: [FitToPage()], last: PagesOf(sheet));
            else if (entry.FullName == "xl/workbook.xml")
                Copy(from, to, first: [], last: PrintTitles(sheets));
            else
                from.CopyTo(to);
        }
    }

    /// <summary>Copies a document, with more elements before and after those of its root.</summary>
    private static void Copy(Stream from, Stream to, IEnumerable<XElement> first, IEnumerable<XElement> last)
    {
        using var reader = XmlReader.Create(from);
        using var writer = XmlWriter.Create(to, Utf8);
        reader.MoveToContent();
        writer.WriteStartElement(reader.LocalName, reader.NamespaceURI);
        writer.WriteAttributes(reader, defattr: false);

        foreach (var element in first)
            element.WriteTo(writer);

        reader.Read();
        while (reader.Depth > 0)
            writer.WriteNode(reader, defattr: false);

        foreach (var element in last)
            element.WriteTo(writer);
        writer.WriteEndElement();
    }

    private static XElement FitToPage() => Element("sheetPr", Element("pageSetUpPr", new XAttribute("fitToPage", 1)));

    private static IEnumerable<XElement> PagesOf(SheetSetup sheet)
    {
        yield return Element("printOptions", new XAttribute("horizontalCentered", 1));
        yield return Element(
            "pageMargins",
            new XAttribute("left", SideMargin),
            new XAttribute("right", SideMargin),
            new XAttribute("top", TopMargin),
            new XAttribute("bottom", BottomMargin),
            new XAttribute("header", FooterMargin),
            new XAttribute("footer", FooterMargin)
        );

        // A height of 0 is as many pages as it takes.
        yield return Element(
            "pageSetup",
            new XAttribute("paperSize", A4),
            new XAttribute("orientation", "portrait"),
            new XAttribute("fitToWidth", 1),
            new XAttribute("fitToHeight", sheet.FitsOnePage ? 1 : 0)
        );
        yield return Element("headerFooter", new XAttribute("scaleWithDoc", 0), Element("oddFooter", PageNumbers));

        var breaks = sheet.LastRowsOfPages;
        if (breaks.Count > 0)
        {
            yield return Element(
                "rowBreaks",
                new XAttribute("count", breaks.Count),
                new XAttribute("manualBreakCount", breaks.Count),
                breaks.Select(BreakBelow)
            );
        }
    }

    private static XElement BreakBelow(int row) =>
        Element("brk", new XAttribute("id", row), new XAttribute("max", LastColumn), new XAttribute("man", 1));

    private static IEnumerable<XElement> PrintTitles(IReadOnlyList<SheetSetup> sheets)
    {
        var names = sheets.Index().Where(sheet => sheet.Item.RepeatedRows > 0).Select(PrintTitle).ToList();
        return names.Count > 0 ? [Element("definedNames", names)] : [];
    }

    private static XElement PrintTitle((int Index, SheetSetup Item) sheet) =>
        Element(
            "definedName",
            new XAttribute("name", "_xlnm.Print_Titles"),
            new XAttribute("localSheetId", sheet.Index),
            $"'{sheet.Item.Name.Replace("'", "''")}'!$1:${sheet.Item.RepeatedRows}"
        );

    private static XElement Element(string name, params object[] content) => new(Main + name, content);
}
