using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Reading.Cells;

/// <summary>
/// The first pass: recognises a file by its content, and cuts it into cells. It can be read many times.
/// </summary>
/// <param name="open">Gives a new seekable stream over the file.</param>
internal sealed class CellReader(Func<Stream> open, ReadOptions options)
{
    private readonly CellFormats formats = new(options);
    private ICellSource? source;

    public IEnumerable<Sheet> Sheets()
    {
        using var stream = open();
        formats.StartReading();
        source ??= formats.Recognise(stream);

        stream.Position = 0;
        foreach (var sheet in source.Sheets(stream))
            yield return sheet;
    }
}
