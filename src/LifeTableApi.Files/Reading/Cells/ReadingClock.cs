using LifeTableApi.Files.Reading.Faults;

namespace LifeTableApi.Files.Reading.Cells;

/// <summary>
/// Stops one reading of a file when it has taken too long, or is no longer wanted. It runs only while a sheet or a row
/// is being fetched, so a client that is slow to take its tables uses none of the time.
/// </summary>
/// <param name="milliseconds">The time, from any origin.</param>
internal sealed class ReadingClock(Func<long> milliseconds, CancellationToken cancellation)
{
    private const int MillisecondsPerSecond = 1000;

    private int secondsAllowed;
    private long spent;
    private long lastLook;

    /// <summary>The system's tick is coarse, but costs little enough to be read at each row.</summary>
    public ReadingClock(CancellationToken cancellation)
        : this(() => Environment.TickCount64, cancellation) { }

    public void Start(long fileBytes)
    {
        var forSize = FileLimits.SecondsPerMegabyte * fileBytes / FileLimits.Megabyte;
        secondsAllowed = FileLimits.SecondsForAnyFile + (int)forSize;
        spent = 0;
        lastLook = milliseconds();
    }

    public void Check()
    {
        cancellation.ThrowIfCancellationRequested();

        var now = milliseconds();
        spent += now - lastLook;
        lastLook = now;
        if (spent > (long)secondsAllowed * MillisecondsPerSecond)
            throw Damage.TooLarge(new CellMessages.ReadingTooSlow(secondsAllowed));
    }

    public Stream Watching(Stream stream) => new ObservedStream(stream, _ => Check());

    public IEnumerable<T> Timing<T>(IEnumerable<T> items)
    {
        lastLook = milliseconds();
        foreach (var item in items)
        {
            Check();
            yield return item;
            lastLook = milliseconds();
        }
    }
}
