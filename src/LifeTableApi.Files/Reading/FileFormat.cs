using System.IO.Compression;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Reading;

/// <summary>Names a file's format, encoding and separator, for its outline.</summary>
internal sealed class FileFormat(Func<Stream> open, ReadOptions options, CancellationToken cancellation)
{
    private const string Text = "text";
    private const int RowsCompared = 40;

    private static readonly (string Name, char Mark)[] NamedSeparators =
    [
        ("comma", ','),
        ("semicolon", ';'),
        ("tab", '\t'),
        ("pipe", '|'),
        ("space", ' '),
    ];

    /// <summary>Empty for a file that can't be cut into cells.</summary>
    public FileOutline Outline()
    {
        try
        {
            using var stream = open();
            var format = FormatOf(stream);
            if (format != Text)
                return new FileOutline { Format = format };

            stream.Position = 0;
            var (detected, _) = TextEncoding.Detect(stream);
            var encoding = options.Encoding ?? detected;
            return new FileOutline
            {
                Format = Text,
                Encoding = encoding.WebName,
                Separator = Separator(),
            };
        }
        catch (Exception fault) when (fault is FileFaultException or InvalidDataException)
        {
            return new FileOutline();
        }
    }

    private static string FormatOf(Stream stream)
    {
        int[] signature = [stream.ReadByte(), stream.ReadByte(), stream.ReadByte()];
        return signature switch
        {
            ['P', 'K', 3] => FormatOfArchive(stream),
            [0xD0, 0xCF, 0x11] => "xls",
            [0x1F, 0x8B, _] => "gzip",
            _ => Text,
        };
    }

    private static string FormatOfArchive(Stream stream)
    {
        using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        if (archive.GetEntry("[Content_Types].xml") is not null)
            return "xlsx";

        return archive.GetEntry("content.xml") is null ? "zip" : "ods";
    }

    /// <summary>The only one that cuts the file as the reader does. A format that has none ignores them all.</summary>
    private string? Separator()
    {
        var asRead = FirstRows(options.Separator);
        var alike = Array.FindAll(NamedSeparators, separator => FirstRows(separator.Mark) == asRead);
        return alike is [var only] ? only.Name : null;
    }

    private string? FirstRows(char? separator)
    {
        try
        {
            var sheets = new CellReader(open, options with { Separator = separator }, cancellation).Sheets();
            var rows = sheets.SelectMany(sheet => sheet.Rows).Take(RowsCompared);
            return string.Join('\0', rows.SelectMany(row => row.Texts));
        }
        catch (FileFaultException)
        {
            return null;
        }
    }
}
