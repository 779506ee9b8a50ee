using System.IO.Compression;
using System.Xml;
using LifeTableApi.Files.Reading.Cells.Packing;
using LifeTableApi.Files.Reading.Faults;

namespace LifeTableApi.Files.Reading.Cells.Workbooks;

/// <summary>An OpenDocument spreadsheet (ODF 1.3, part 3, chapter 9), zipped or flat.</summary>
internal static class OdsBook
{
    private const string ContentPart = "content.xml";
    private const string OfficeNamespace = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";

    // What spreadsheet programs can hold. One row may claim to be repeated billions of times.
    private const int MostRows = 1 << 20;

    public static bool Recognises(ZipArchive archive) =>
        archive.Find(ContentPart) is not null
        && (archive.Find("mimetype") ?? archive.Find("META-INF/manifest.xml")) is not null;

    public static bool RecognisesFlat(string sample) =>
        sample.StartsWith('<') && sample.Contains("opendocument.spreadsheet", StringComparison.Ordinal);

    public static Book Sheets(ZipArchive archive) => SheetsOfFlat(archive.Find(ContentPart)!.Content());

    public static Book SheetsOfFlat(Stream content)
    {
        var hidden = SheetsOf(content, onlyIfAnyHidden: true).Where(sheet => sheet.IsHidden);
        return new Book([.. hidden.Select(sheet => sheet.Name)], SheetsOf(content, onlyIfAnyHidden: false));
    }

    private static IEnumerable<BookSheet> SheetsOf(Stream content, bool onlyIfAnyHidden)
    {
        content.Position = 0;
        HashSet<string> hidingStyles = [];
        var style = "";
        foreach (var xml in Xml.Elements(content))
        {
            if (xml.LocalName == "style")
                style = xml.Attribute("name") ?? "";
            if (xml.LocalName == "table-properties" && xml.Attribute("display") == "false")
                hidingStyles.Add(style);
            if (xml.LocalName != "table")
                continue;

            // Styles come before the sheets.
            if (onlyIfAnyHidden && hidingStyles.Count == 0)
                yield break;

            var name = xml.Attribute("name") ?? "";
            yield return new BookSheet(name, hidingStyles.Contains(xml.Attribute("style-name") ?? ""), Rows(xml, name));
        }
    }

    private static IEnumerable<BookRow> Rows(XmlReader table, string sheet)
    {
        var row = new RowBuilder(sheet);
        long next = 1;
        foreach (var xml in table.Descendants().Where(xml => xml.LocalName == "table-row"))
        {
            var repeats = Repeats(xml, "number-rows-repeated");
            var isHidden = xml.Attribute("visibility") is "collapse" or "filter";
            row.Start((int)Math.Min(next, MostRows));
            next += repeats;

            Fill(row, xml);
            if (row.HasCells && next - 1 > MostRows)
                throw Damage.TooLarge(new CellMessages.TooManyRows(MostRows), sheet);

            for (var repeat = 0; row.HasCells && repeat < repeats; repeat++)
                yield return new BookRow(row.Take(repeat), isHidden);
        }
    }

    private static void Fill(RowBuilder row, XmlReader tableRow)
    {
        var column = 0;
        foreach (var xml in tableRow.Descendants().Where(xml => xml.LocalName is "table-cell" or "covered-table-cell"))
        {
            var repeats = Math.Min(Repeats(xml, "number-columns-repeated"), FileLimits.Columns + 1);

            // What lies under a merged cell is not shown.
            var cell = xml.LocalName == "table-cell" ? CellOf(xml) : Cell.Empty;
            for (var repeat = 0; !cell.IsEmpty && repeat < repeats; repeat++)
                row.Set(column + repeat, cell);

            column = Math.Min(column + repeats, FileLimits.Columns);
        }
    }

    private static int Repeats(XmlReader xml, string attribute) => Math.Max(xml.Whole(attribute) ?? 1, 1);

    private static Cell CellOf(XmlReader xml)
    {
        var type = xml.GetAttribute("value-type", OfficeNamespace);
        var stored = Cell.ParseStored(xml.GetAttribute("value", OfficeNamespace));
        var date = xml.GetAttribute("date-value", OfficeNamespace);

        // An error may be stored as the number 0.
        var shown = Cell.Trimmed(ShownText(xml));
        if (shown.IsError)
            return shown;

        return (type, stored) switch
        {
            ("percentage", { } share) => Cell.OfPercent(share),
            ("float" or "currency", { } number) => Cell.Of(number),
            ("date", _) when date is not null => Cell.OfIsoDate(date),
            _ => shown,
        };
    }

    private static string ShownText(XmlReader cell)
    {
        List<string> paragraphs = [];
        foreach (var xml in cell.Descendants())
        {
            // Anything else is a comment or a drawing.
            if (xml.LocalName == "p")
                paragraphs.Add(xml.Text("s", "tab", "line-break"));
            else
                xml.PassOver();
        }
        return string.Join('\n', paragraphs);
    }
}
