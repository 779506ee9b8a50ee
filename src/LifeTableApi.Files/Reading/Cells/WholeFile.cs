using LifeTableApi.Files.Reading.Faults;

namespace LifeTableApi.Files.Reading.Cells;

/// <summary>For formats that can't be read from start to end in one go.</summary>
internal static class WholeFile
{
    private const int BlockBytes = 1 << 16;

    /// <summary>A copy in memory of a stream that can't seek. Null for one that can.</summary>
    public static MemoryStream? Seekable(Stream stream) => stream.CanSeek ? null : InMemory(stream);

    public static MemoryStream InMemory(Stream stream)
    {
        var copy = new MemoryStream();
        var block = new byte[BlockBytes];
        for (var count = stream.Read(block); count > 0; count = stream.Read(block))
        {
            if (copy.Length + count > FileLimits.WholeFileMegabytes * FileLimits.Megabyte)
                throw Damage.TooLarge(new CellMessages.TooLargeToHold(FileLimits.WholeFileMegabytes));

            copy.Write(block, 0, count);
        }

        copy.Position = 0;
        return copy;
    }
}
