using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Reading.Cells;

/// <summary>
/// The first pass: recognises a file by its content, and cuts it into cells. It can be read many times.
/// </summary>
/// <param name="open">Gives a new seekable stream over the file.</param>
internal sealed class CellReader(Func<Stream> open, ReadOptions options)
{
    private const int SignatureBytes = 4;

    private ICellSource? source;

    public IEnumerable<Sheet> Sheets()
    {
        using var stream = open();
        source ??= Recognise(stream);

        stream.Position = 0;
        foreach (var sheet in source.Sheets(stream))
            yield return sheet;
    }

    private ICellSource Recognise(Stream stream)
    {
        Span<byte> buffer = stackalloc byte[SignatureBytes];
        var length = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        var signature = buffer[..length];
        stream.Position = 0;

        if (WorkbookSource.Recognise(signature) is { } workbook)
            return workbook;

        // Text has no signature, so it comes last.
        return TextSource.Recognise(stream, options);
    }
}
