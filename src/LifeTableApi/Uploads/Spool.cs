using LifeTableApi.Files.Reading.Scratch;
using LifeTableApi.Problems;

namespace LifeTableApi.Uploads;

/// <summary>
/// A temporary file that leaves no trace. Uploads are spooled before any answer is sent,
/// because most clients don't read until they have finished sending.
/// </summary>
internal sealed class Spool : IScratchFile
{
    private const int ReadBufferBytes = 1 << 14;

    private readonly FileStream file;
    private readonly SpoolShare share;

    public Spool(SpoolShare share)
    {
        this.share = share;
        var path = Path.Combine(Path.GetTempPath(), $"lifetable-{Guid.NewGuid():N}.tmp");
        try
        {
            file = new FileStream(path, PrivateFile());
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw NoRoom();
        }

        // Unlinked at once, the file is gone even if the process is killed.
        if (!OperatingSystem.IsWindows())
            File.Delete(path);
    }

    public long Length { get; private set; }

    public void Append(ReadOnlySpan<byte> bytes) => WriteAt(Length, bytes);

    public void WriteAt(long position, ReadOnlySpan<byte> bytes)
    {
        var growth = Math.Max(0, position + bytes.Length - Length);
        share.Take(growth);
        Length += growth;
        try
        {
            RandomAccess.Write(file.SafeFileHandle, bytes, position);
        }
        catch (Exception fault) when (fault is IOException or ArgumentOutOfRangeException)
        {
            // The second is how .NET reports a file that is too large for the system.
            throw NoRoom();
        }
    }

    /// <summary>A lack of room is reported as such, whatever the writer throws as it gives up.</summary>
    public async Task FillAsync(Func<Stream, Task> write)
    {
        await using var writer = new SpoolWriter(this);
        try
        {
            await write(writer);
        }
        catch (Exception) when (writer.Refusal is not null)
        {
            // Thrown below.
        }

        if (writer.Refusal is { } refusal)
            throw refusal;
    }

    /// <summary>A stream with a position of its own, so that several can read at once.</summary>
    public Stream OpenRead() => new BufferedStream(new FileView(file.SafeFileHandle, Length), ReadBufferBytes);

    public void Dispose()
    {
        file.Dispose();
        share.GiveBack(Length);
        Length = 0;
    }

    private static FileStreamOptions PrivateFile()
    {
        // With no buffer, a reader sees all that has been written.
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
        return options;
    }

    private static ProblemException NoRoom() =>
        new(ProblemCode.StorageUnavailable, new UploadMessages.TemporaryFolderUnusable());
}
