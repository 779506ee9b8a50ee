using System.IO.Compression;
using System.Xml;
using LifeTableApi.Files.Reading.Cells.Packing;
using LifeTableApi.Files.Reading.Faults;

namespace LifeTableApi.Files.Reading.Cells.Workbooks;

/// <summary>
/// An xlsx file (ECMA-376), transitional or strict. ExcelDataReader reads neither the strict form nor error cells.
/// </summary>
internal sealed class XlsxBook(ZipArchive archive)
{
    private const string WorkbookPart = "xl/workbook.xml";
    private const int Letters = 26;

    // From 1900 to 1904, the other year from which a workbook may count its dates.
    private const int DaysBetweenEpochs = 1462;

    // 31 December 9999.
    private const double LastDay = 2_958_465;

    private readonly List<string> sharedStrings = [];
    private readonly List<XlsxStyle> styles = [];
    private int epochShift;

    /// <summary>A package without its workbook is damaged, or another program's document.</summary>
    public static bool Recognises(ZipArchive archive) =>
        archive.Find("[Content_Types].xml") is not null
        || archive.Entries.Any(entry => Zip.PathOf(entry).StartsWith("xl/", StringComparison.OrdinalIgnoreCase));

    public static Book Sheets(ZipArchive archive) => new XlsxBook(archive).Read();

    private Book Read()
    {
        var parts = ReadParts();
        List<BookSheet> sheets = [];
        foreach (var xml in Elements(WorkbookPart))
        {
            if (xml.LocalName == "workbookPr" && xml.IsSet("date1904"))
                epochShift = DaysBetweenEpochs;
            if (xml.LocalName != "sheet")
                continue;

            var name = xml.Attribute("name") ?? "";
            var isHidden = xml.Attribute("state") is "hidden" or "veryHidden";
            if (parts.TryGetValue(xml.Attribute("id") ?? "", out var part))
                sheets.Add(new BookSheet(name, isHidden, Rows(part, name)));
        }

        ReadSharedStrings();
        styles.AddRange(XlsxStyles.Read(ElementsIfAny("xl/styles.xml")));
        return new Book([.. sheets.Where(sheet => sheet.IsHidden).Select(sheet => sheet.Name)], sheets);
    }

    /// <summary>The path of each part, by the name that the workbook knows it by.</summary>
    private Dictionary<string, string> ReadParts()
    {
        Dictionary<string, string> parts = [];
        foreach (var xml in Elements("xl/_rels/workbook.xml.rels"))
        {
            if (xml.Attribute("Id") is { } id && xml.Attribute("Target") is { } target)
                parts[id] = target.StartsWith('/') ? target[1..] : "xl/" + target;
        }
        return parts;
    }

    private void ReadSharedStrings()
    {
        var budget = new MemoryBudget(new CellMessages.TooMuchToHold());
        foreach (var xml in ElementsIfAny("xl/sharedStrings.xml").Where(xml => xml.LocalName == "si"))
        {
            var text = Content(xml);
            budget.Spend(MemoryBudget.BytesOf(text));
            sharedStrings.Add(text);
        }
    }

    private IEnumerable<BookRow> Rows(string part, string sheet)
    {
        var row = new RowBuilder(sheet);
        foreach (var xml in Elements(part).Where(xml => xml.LocalName == "row"))
        {
            row.Start(xml.Whole("r") ?? row.Number + 1);
            var isHidden = xml.IsSet("hidden");
            var isUnseen = true;
            var column = -1;
            foreach (var cell in xml.Descendants().Where(cell => cell.LocalName == "c"))
            {
                column = ColumnOf(cell.GetAttribute("r")) ?? column + 1;
                if (cell.IsEmptyElement)
                    continue;

                var style = StyleOf(cell);
                var content = CellOf(cell, style.Number);
                row.Set(column, content);
                isUnseen &= content.IsEmpty || style.IsUnseen;
            }

            if (row.HasCells)
                yield return new BookRow(row.Take(), isHidden || isUnseen);
        }
    }

    private static int? ColumnOf(string? reference)
    {
        var column = 0;
        for (var i = 0; i < reference?.Length && char.IsAsciiLetter(reference[i]); i++)
            column = checked(column * Letters + char.ToUpperInvariant(reference[i]) - 'A' + 1);

        return column == 0 ? null : column - 1;
    }

    private XlsxStyle StyleOf(XmlReader cell) =>
        int.TryParse(cell.GetAttribute("s"), out var index) ? styles.ElementAtOrDefault(index) : default;

    private Cell CellOf(XmlReader xml, NumberStyle style)
    {
        var type = xml.GetAttribute("t");
        var content = Content(xml);
        if (content.Length == 0)
            return Cell.Empty;

        return type switch
        {
            "s" => Cell.Trimmed(sharedStrings[int.Parse(content, CultureInfo.InvariantCulture)]),
            "b" => new Cell(content == "1" ? bool.TrueString : bool.FalseString),
            "d" => Cell.OfIsoDate(content),
            null or "n" when Cell.ParseStored(content) is { } number => Styled(number, style),
            _ => Cell.Trimmed(content),
        };
    }

    private Cell Styled(double number, NumberStyle style) =>
        style switch
        {
            NumberStyle.Percent => Cell.OfPercent(number),
            NumberStyle.Date when number >= 0 && number + epochShift <= LastDay => Cell.Of(
                DateTime.FromOADate(number + epochShift)
            ),
            _ => Cell.Of(number),
        };

    /// <summary>A value or a string's runs, without the formula or the phonetic guide.</summary>
    private static string Content(XmlReader element)
    {
        var content = "";
        foreach (var xml in element.Descendants())
        {
            if (xml.LocalName == "rPh")
                xml.PassOver();
            else if (xml.LocalName is "v" or "t")
                content += xml.Text();

            Xml.RequireShort(content.Length);
        }

        // Control characters are written like _x000D_.
        return XmlConvert.DecodeName(content);
    }

    private IEnumerable<XmlReader> ElementsIfAny(string part) => archive.Find(part) is null ? [] : Elements(part);

    private IEnumerable<XmlReader> Elements(string part)
    {
        var entry = archive.Find(part) ?? throw Damage.Unreadable(new CellMessages.WorkbookUnreadable());
        using var content = entry.Content();
        foreach (var xml in Xml.Elements(content))
            yield return xml;
    }
}
