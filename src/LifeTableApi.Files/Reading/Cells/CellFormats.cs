using LifeTableApi.Files.Reading.Cells.Packing;
using LifeTableApi.Files.Reading.Cells.Statistics;
using LifeTableApi.Files.Reading.Cells.Workbooks;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Reading.Cells;

/// <summary>Tells the format of a file, or of one packed inside it, from its content.</summary>
/// <param name="outer">That of the container which holds the file. Null for the upload itself.</param>
internal sealed class CellFormats(ReadOptions options, ReadingClock clock, CellFormats? outer = null)
{
    private const int SignatureBytes = 4;

    private double unpackedMegabytes;

    private int Depth => outer is null ? 0 : outer.Depth + 1;

    /// <summary>The clock watches the stream at each level, since a few packed bytes can unpack to very many.</summary>
    /// <param name="stream">At its start.</param>
    public ICellSource Recognise(Stream stream) => new WatchedSource(SourceOf(clock.Watching(stream)), clock);

    public void StartReading() => unpackedMegabytes = 0;

    /// <summary>Archives inside archives share one limit, or each level would multiply it.</summary>
    public void CountUnpacked(double megabytes)
    {
        if (outer is not null)
        {
            outer.CountUnpacked(megabytes);
            return;
        }

        unpackedMegabytes += megabytes;
        if (unpackedMegabytes > FileLimits.UnpackedArchiveMegabytes)
            throw Damage.TooLarge(new CellMessages.UnpacksTooLarge(FileLimits.UnpackedArchiveMegabytes));
    }

    private ICellSource SourceOf(Stream stream)
    {
        if (Depth > FileLimits.ArchiveDepth)
            throw Damage.TooLarge(new CellMessages.NestedTooDeep(FileLimits.ArchiveDepth));

        Span<byte> buffer = stackalloc byte[SignatureBytes];
        var length = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        var signature = buffer[..length];
        stream.Position = 0;

        if (Gzip.Starts(signature))
            return new GzipSource(new CellFormats(options, clock, this));
        if (Zip.Starts(signature))
            return new ZipSource(new CellFormats(options, clock, this), options);
        if (XlsBook.Starts(signature))
            return new WorkbookSource(XlsBook.Sheets, options);

        // Text has no signature, so it comes last.
        return RecogniseText(stream);
    }

    private ICellSource RecogniseText(Stream stream)
    {
        var text = TextFile.Of(stream, options);
        if (PxSource.Recognises(text.Sample))
            return PxSource.Of(text);
        if (PxWebJsonSource.Recognises(text.Sample))
            return new PxWebJsonSource(text);
        if (JsonStat.Starts(text.Sample))
            return new JsonStatSource(text);
        if (XmlBook.Recognises(text.Sample))
            return new WorkbookSource(XmlBook.Sheets, options);
        if (OdsBook.RecognisesFlat(text.Sample))
            return new WorkbookSource(OdsBook.SheetsOfFlat, options);
        if (HtmlSource.Recognises(text.Sample))
            return new HtmlSource(text, clock);

        return CodedSource.Recognise(text, options) ?? (ICellSource)TextSource.Recognise(text, options);
    }

    private sealed class WatchedSource(ICellSource source, ReadingClock clock) : ICellSource
    {
        public IEnumerable<Sheet> Sheets(Stream stream) => source.Sheets(clock.Watching(stream));
    }
}
