using LifeTableApi.Problems;
using Microsoft.Win32.SafeHandles;

namespace LifeTableApi.Uploads;

/// <summary>
/// A temporary file that leaves no trace. Uploads are spooled before any answer is sent,
/// because most clients don't read until they have finished sending.
/// </summary>
internal sealed class Spool : IDisposable
{
    private readonly FileStream file;

    public Spool()
    {
        var path = Path.Combine(Path.GetTempPath(), $"lifetable-{Guid.NewGuid():N}.tmp");
        var options = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.ReadWrite,
            BufferSize = 0,
        };
        if (OperatingSystem.IsWindows())
            options.Options = FileOptions.DeleteOnClose;
        else
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        try
        {
            file = new(path, options);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw NoRoom();
        }

        // Unlinked at once, the file is gone even if the process is killed.
        if (!OperatingSystem.IsWindows())
            File.Delete(path);
    }

    public long Length => file.Length;

    public Stream Writer => file;

    public void Append(ReadOnlySpan<byte> bytes)
    {
        try
        {
            file.Write(bytes);
        }
        catch (IOException)
        {
            throw NoRoom();
        }
    }

    /// <summary>A stream with a position of its own, so that several can read at once.</summary>
    public Stream OpenRead() => new BufferedStream(new View(file.SafeFileHandle, Length), 1 << 14);

    public void Dispose() => file.Dispose();

    private static ProblemException NoRoom() =>
        new(
            ProblemCode.StorageUnavailable,
            $"The service's temporary folder is full or read-only, so it can't take an upload.",
            $"La carpeta temporal del servicio está llena o es de solo lectura, así que no puede recibir archivos."
        );

    private sealed class View(SafeFileHandle handle, long length) : Stream
    {
        public override bool CanRead => true;
        public override bool CanSeek => true;
        public override bool CanWrite => false;
        public override long Length => length;
        public override long Position { get; set; }

        public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

        public override int Read(Span<byte> buffer)
        {
            var count = RandomAccess.Read(handle, buffer, Position);
            Position += count;
            return count;
        }

        public override long Seek(long offset, SeekOrigin origin) =>
            Position =
                offset
                + origin switch
                {
                    SeekOrigin.Current => Position,
                    SeekOrigin.End => length,
                    _ => 0,
                };

        public override void Flush() { }

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
    }
}
