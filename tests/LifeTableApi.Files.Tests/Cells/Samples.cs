using System.IO.Compression;
using System.Text;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Tests.Cells;

/// <summary>Makes small files of each format, and shows what they are cut into.</summary>
internal static class Samples
{
    public static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    public static byte[] Gzipped(byte[] content)
    {
        using var file = new MemoryStream();
        using (var packer = new GZipStream(file, CompressionLevel.Optimal))
            packer.Write(content);
        return file.ToArray();
    }

    public static byte[] Zipped(params (string Path, byte[] Content)[] entries)
    {
        using var file = new MemoryStream();
        using (var archive = new ZipArchive(file, ZipArchiveMode.Create))
        {
            foreach (var (path, content) in entries)
            {
                var entry = archive.CreateEntry(path);
                entry.LastWriteTime = new DateTime(2000, 1, 1);
                using var packer = entry.Open();
                packer.Write(content);
            }
        }
        return file.ToArray();
    }

    /// <summary>Strict, with a hidden sheet first. Style 1 is a percentage, 2 a date, and 3 white text.</summary>
    public static byte[] Xlsx(string rows)
    {
        const string Namespaces = """
            xmlns="http://purl.oclc.org/ooxml/spreadsheetml/main" xmlns:r="http://purl.oclc.org/ooxml/officeDocument/relationships"
            """;
        var sheets = """<sheet name="Draft" state="hidden" r:id="a"/><sheet name="Final" r:id="b"/>""";
        var parts = """<Relationship Id="a" Target="a.xml"/><Relationship Id="b" Target="/xl/b.xml"/>""";
        var styles = """<xf numFmtId="0"/><xf numFmtId="10"/><xf numFmtId="164"/><xf fontId="1"/>""";
        var formats = """<numFmts><numFmt numFmtId="164" formatCode="d\-mmm"/></numFmts>""";
        var fonts = """<fonts><font/><font><color rgb="FFFFFFFF"/></font></fonts>""";
        return Zipped(
            ("xl/workbook.xml", Utf8($"<workbook {Namespaces}><sheets>{sheets}</sheets></workbook>")),
            ("xl/_rels/workbook.xml.rels", Utf8($"<Relationships>{parts}</Relationships>")),
            ("xl/styles.xml", Utf8($"<styleSheet>{formats}{fonts}<cellXfs>{styles}</cellXfs></styleSheet>")),
            ("xl/sharedStrings.xml", Utf8("<sst><si><r><t>A</t></r><r><t>ge</t></r><rPh><t>x</t></rPh></si></sst>")),
            ("xl/a.xml", Utf8($"<worksheet {Namespaces}><row><c><v>9</v></c></row></worksheet>")),
            ("xl/b.xml", Utf8($"<worksheet {Namespaces}><sheetData>{rows}</sheetData></worksheet>"))
        );
    }

    public static byte[] Ods(string rows)
    {
        var content = $"""
            <o:document-content xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0" xmlns="urn:table">
            <style name="unseen"><table-properties display="false"/></style>
            <table name="Draft" style-name="unseen"><table-row><table-cell><p>9</p></table-cell></table-row></table>
            <table name="Final">{rows}</table></o:document-content>
            """;
        return Zipped(("mimetype", []), ("content.xml", Utf8(content)));
    }

    /// <summary>Of a second reading, as the tables come from.</summary>
    public static List<Sheet> SheetsOf(byte[] file, ReadOptions? options = null)
    {
        var reader = new CellReader(() => new MemoryStream(file), options ?? new ReadOptions());
        _ = reader.Sheets().Sum(sheet => sheet.Rows.Count());
        return [.. reader.Sheets().Select(sheet => sheet with { Rows = [.. sheet.Rows] })];
    }

    public static List<Row> RowsOf(byte[] file) => [.. SheetsOf(file).SelectMany(sheet => sheet.Rows)];

    public static string[] LinesOf(byte[] file) =>
        [.. RowsOf(file).Select(row => string.Join('|', row.Cells.Select(cell => cell.Text)))];

    public static string[] LinesOf(string text) => LinesOf(Utf8(text));

    public static FileFaultCode FaultOf(byte[] file) => Assert.Throws<FileFaultException>(() => SheetsOf(file)).Code;
}
