using System.IO.Hashing;
using LifeTableApi.Files.Reading.Faults;

namespace LifeTableApi.Files.Reading.Cells.Packing;

/// <summary>
/// Unpacks as it is read, and goes back to its start by unpacking anew. At its end it checks the content against the
/// container's checksum, since the framework's own streams take a cut or altered file for a whole one.
/// </summary>
/// <param name="open">Gives a new stream that unpacks from the start.</param>
/// <param name="checksum">The CRC-32 that the container states.</param>
internal sealed class UnpackedStream(Func<Stream> open, uint checksum, int mostMegabytes) : Stream
{
    private readonly Crc32 hash = new();
    private Stream? content;
    private long position;

    public override bool CanRead => true;
    public override bool CanSeek => false;
    public override bool CanWrite => false;
    public override long Length => throw new NotSupportedException();

    /// <summary>Can be set only to 0.</summary>
    public override long Position
    {
        get => position;
        set
        {
            ArgumentOutOfRangeException.ThrowIfNotEqual(value, 0);
            content?.Dispose();
            content = null;
            position = 0;
            hash.Reset();
        }
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        var count = Unpack(buffer);
        position += count;
        if (position > mostMegabytes * FileLimits.Megabyte)
            throw Damage.TooLarge(new CellMessages.UnpacksTooLarge(mostMegabytes));

        hash.Append(buffer[..count]);
        var hasEnded = count == 0 && !buffer.IsEmpty;
        if (hasEnded && hash.GetCurrentHashAsUInt32() != checksum)
            throw Damage.Unreadable(new CellMessages.ArchiveUnreadable());

        return count;
    }

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            content?.Dispose();
        base.Dispose(disposing);
    }

    private int Unpack(Span<byte> buffer)
    {
        try
        {
            content ??= open();
            return content.Read(buffer);
        }
        catch (Exception fault) when (Damage.MayCause(fault))
        {
            throw Damage.Unreadable(new CellMessages.ArchiveUnreadable());
        }
    }
}
