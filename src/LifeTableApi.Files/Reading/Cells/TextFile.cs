using System.Text;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Reading.Cells;

/// <summary>How a text file is decoded, and how it starts.</summary>
internal sealed record TextFile(Encoding Encoding, bool IsEncodingAssumed, string Sample)
{
    // In characters: enough lines to show the format and the separator.
    private const int SampleLength = 1 << 16;

    public string? AssumedEncoding => IsEncodingAssumed ? Encoding.WebName : null;

    /// <summary>A sample that stops short of the file's end may stop in mid-line.</summary>
    public string WholeLines
    {
        get
        {
            var lastBreak = Sample.LastIndexOfAny(['\n', '\r']);
            return Sample.Length == SampleLength && lastBreak > 0 ? Sample[..lastBreak] : Sample;
        }
    }

    /// <summary>Finds the encoding, unless the options give it.</summary>
    public static TextFile Of(Stream stream, ReadOptions options)
    {
        var (encoding, isAssumed) = options.Encoding is { } given ? (given, false) : TextEncoding.Detect(stream);
        var file = new TextFile(encoding, isAssumed, Sample: "");

        stream.Position = 0;
        using var reader = file.Reader(stream);
        var buffer = new char[SampleLength];
        var length = reader.ReadBlock(buffer);
        return file with { Sample = new string(buffer, 0, length) };
    }

    public StreamReader Reader(Stream stream) =>
        new(stream, Encoding, detectEncodingFromByteOrderMarks: true, TextRows.BufferLength, leaveOpen: true);

    public string ReadAll(Stream stream)
    {
        using var whole = WholeFile.InMemory(stream);
        using var reader = Reader(whole);
        return reader.ReadToEnd();
    }
}
