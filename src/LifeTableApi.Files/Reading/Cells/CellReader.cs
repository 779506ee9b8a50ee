using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Reading.Cells;

/// <summary>
/// The first pass: recognises a file by its content, and cuts it into cells. It can be read many times.
/// </summary>
/// <param name="open">Gives a new seekable stream over the file.</param>
internal sealed class CellReader(Func<Stream> open, ReadOptions options, ReadingClock clock)
{
    private readonly CellFormats formats = new(options, clock);
    private ICellSource? source;

    public CellReader(Func<Stream> open, ReadOptions options, CancellationToken cancellation = default)
        : this(open, options, new ReadingClock(cancellation)) { }

    public IEnumerable<Sheet> Sheets()
    {
        using var stream = open();
        clock.Start(stream.Length);
        formats.StartReading();
        source ??= formats.Recognise(stream);

        stream.Position = 0;
        foreach (var (place, sheet) in clock.Timing(source.Sheets(stream)).Index())
        {
            if (place == FileLimits.Sheets)
                throw Damage.TooLarge(new CellMessages.TooManySheets(FileLimits.Sheets));

            yield return sheet with
            {
                Rows = clock.Timing(sheet.Rows),
            };
        }
    }
}
