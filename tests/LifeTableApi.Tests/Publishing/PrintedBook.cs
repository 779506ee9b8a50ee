using System.Globalization;
using System.IO.Compression;
using System.Xml.Linq;

namespace LifeTableApi.Tests;

/// <summary>A workbook's cells and page set-up, straight from its XML.</summary>
internal sealed class PrintedBook
{
    public static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    public PrintedBook(Answer answer)
    {
        using var zip = new ZipArchive(new MemoryStream(answer.Expect(200).Bytes));
        var workbook = Load(zip, "xl/workbook.xml");
        Assert.All(zip.Entries, part => Load(zip, part.FullName));

        var titles = workbook.Descendants(Main + "definedName").ToLookup(name => (int)name.Attribute("localSheetId")!);

        PrintedPage Sheet(XElement sheet, int i) =>
            new((string)sheet.Attribute("name")!, Load(zip, $"xl/worksheets/sheet{i + 1}.xml"))
            {
                PrintTitles = titles[i].SingleOrDefault()?.Value,
            };

        Sheets = [.. workbook.Descendants(Main + "sheet").Select(Sheet)];
        FileName = answer.Response.Content.Headers.ContentDisposition!.FileName!.Trim('"');
    }

    public PrintedPage[] Sheets { get; }

    public string FileName { get; }

    public PrintedPage Summary => Sheets[0];

    public PrintedPage Method => Sheets.Single(sheet => sheet.Name is "Method" or "Método");

    /// <summary>Every word of it, the names of its sheets too.</summary>
    public string Text => string.Join('\n', Sheets.Select(sheet => $"{sheet.Name}\n{sheet.Text}"));

    private static XElement Load(ZipArchive zip, string path)
    {
        using var part = zip.GetEntry(path)!.Open();
        return XElement.Load(part);
    }
}

internal sealed record PrintedPage(string Name, XElement Xml)
{
    private static readonly XNamespace Main = PrintedBook.Main;

    /// <summary>The rows that are printed again on every page, as a reference.</summary>
    public string? PrintTitles { get; init; }

    /// <summary>Each cell is a text, a number, or null.</summary>
    public object?[][] Rows => [.. RowElements.Select(row => row.Elements().Select(ValueOf).ToArray())];

    public string Text => string.Join('\n', Rows.SelectMany(row => row).OfType<string>());

    /// <summary>The last row of every page but the last, counted from 1.</summary>
    public int[] Breaks => [.. Xml.Descendants(Main + "brk").Select(pageBreak => (int)pageBreak.Attribute("id")!)];

    /// <summary>In points.</summary>
    public double[] RowHeights => [.. RowElements.Select(row => (double)row.Attribute("ht")!)];

    /// <summary>In digits of the default font.</summary>
    public double Width => Xml.Descendants(Main + "col").Sum(column => (double)column.Attribute("width")!);

    private IEnumerable<XElement> RowElements => Xml.Descendants(Main + "row");

    public string? Setting(string element, string attribute) =>
        (string?)Xml.Descendants(Main + element).Single().Attribute(attribute);

    /// <summary>The cells below a heading, to the first row that is shorter than the headings.</summary>
    public object?[] Column(object heading)
    {
        var rows = Rows.SkipWhile(row => !row.Contains(heading)).ToArray();
        var place = Array.IndexOf(rows[0], heading);
        return [.. rows.Skip(1).TakeWhile(row => row.Length == rows[0].Length).Select(row => row[place])];
    }

    private static object? ValueOf(XElement cell)
    {
        if ((string?)cell.Attribute("t") == "inlineStr")
            return cell.Value;
        return cell.Value.Length == 0 ? null : double.Parse(cell.Value, CultureInfo.InvariantCulture);
    }
}
