using System.Text;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Reading.Cells;

/// <summary>The one sheet of a delimited or space-aligned text file.</summary>
internal sealed class TextSource(Encoding encoding, bool isEncodingAssumed, char separator) : ICellSource
{
    // In characters: enough lines to show the separator.
    private const int SampleLength = 1 << 16;

    /// <summary>Finds the encoding and the separator, unless the options give them.</summary>
    public static TextSource Recognise(Stream stream, ReadOptions options)
    {
        var (encoding, isAssumed) = options.Encoding is { } given ? (given, false) : TextEncoding.Detect(stream);

        stream.Position = 0;
        var sample = Sample(stream, encoding);
        if (IsAnotherFormat(sample))
            throw new FileFaultException(FileFaultCode.UnreadableFile, new CellMessages.UnknownFormat());

        var separator = options.Separator ?? Separators.Find(WholeLines(sample));
        return new TextSource(encoding, isAssumed, separator);
    }

    public IEnumerable<Sheet> Sheets(Stream stream)
    {
        var skimmer = new RowSkimmer();
        yield return new Sheet(Name: null, TextRows.Read(Reader(stream, encoding), separator, skimmer))
        {
            AssumedEncoding = isEncodingAssumed ? encoding.WebName : null,
            Skimmer = skimmer,
        };
    }

    private static StreamReader Reader(Stream stream, Encoding encoding) =>
        new(stream, encoding, detectEncodingFromByteOrderMarks: true, TextRows.BufferLength, leaveOpen: true);

    private static string Sample(Stream stream, Encoding encoding)
    {
        using var reader = Reader(stream, encoding);
        var buffer = new char[SampleLength];
        var length = reader.ReadBlock(buffer);
        return new string(buffer, 0, length);
    }

    /// <summary>Binary data, PDF, a web page or XML.</summary>
    private static bool IsAnotherFormat(string sample) =>
        sample.TrimEnd('\0').Contains('\0')
        || sample.StartsWith("%PDF", StringComparison.Ordinal)
        || sample.Contains("<table", StringComparison.OrdinalIgnoreCase)
        || sample.StartsWith("<?xml", StringComparison.Ordinal);

    /// <summary>A sample that stops short of the file's end may stop in mid-line.</summary>
    private static string WholeLines(string sample)
    {
        var lastBreak = sample.LastIndexOfAny(['\n', '\r']);
        return sample.Length == SampleLength && lastBreak > 0 ? sample[..lastBreak] : sample;
    }
}
