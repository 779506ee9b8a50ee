using LifeTableApi.Files.Reading.Cells.Packing;
using LifeTableApi.Files.Reading.Faults;

namespace LifeTableApi.Files.Reading.Cells;

/// <summary>A gzipped file of any format.</summary>
internal sealed class GzipSource(CellFormats formats) : ICellSource
{
    private ICellSource? source;

    public IEnumerable<Sheet> Sheets(Stream stream)
    {
        using var packed = WholeFile.Seekable(stream);
        using var content = Gzip.Open(packed ?? stream, FileLimits.UnpackedArchiveMegabytes);
        source ??= formats.Recognise(content);

        content.Position = 0;
        foreach (var sheet in source.Sheets(content))
            yield return sheet;
    }
}
