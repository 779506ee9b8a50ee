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

    public Spool()
    {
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
    public Stream OpenRead() => new BufferedStream(new FileView(file.SafeFileHandle, Length), ReadBufferBytes);

    public void Dispose() => file.Dispose();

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
        new(ProblemCode.StorageUnavailable, new UploadMessages.NoRoomForUpload());
}
