using LifeTableApi.Problems;

namespace LifeTableApi.Uploads;

/// <summary>A spool as a stream to write. It can seek, since a zip goes back to fill in each entry's size.</summary>
internal sealed class SpoolWriter(Spool spool) : Stream
{
    /// <summary>Why the spool first refused a write, if it has.</summary>
    public ProblemException? Refusal { get; private set; }

    public override bool CanRead => false;

    public override bool CanSeek => true;

    public override bool CanWrite => true;

    public override long Length => spool.Length;

    public override long Position { get; set; }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            spool.WriteAt(Position, buffer);
            Position += buffer.Length;
        }
        catch (ProblemException refusal)
        {
            Refusal ??= refusal;
            throw;
        }
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
    {
        Write(buffer.Span);
        return ValueTask.CompletedTask;
    }

    public override long Seek(long offset, SeekOrigin origin)
    {
        Position = origin switch
        {
            SeekOrigin.Begin => offset,
            SeekOrigin.Current => Position + offset,
            _ => Length + offset,
        };
        return Position;
    }

    public override void Flush() { }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
