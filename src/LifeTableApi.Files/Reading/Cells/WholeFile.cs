using LifeTableApi.Files.Reading.Faults;

namespace LifeTableApi.Files.Reading.Cells;

/// <summary>For formats that can't be read from start to end in one go.</summary>
internal static class WholeFile
{
    private const int BlockBytes = 1 << 16;

    /// <summary>A copy in memory of a stream that can't seek, with its observer. Null for one that can.</summary>
    public static Stream? Seekable(Stream stream)
    {
        if (stream.CanSeek)
            return null;

        var copy = InMemory(stream);
        return stream is ObservedStream observed ? observed.Over(copy) : copy;
    }

    /// <summary>Bounds what a parser will build from a text, by the marks that each of its parts needs.</summary>
    public static void RequireAtMost(int most, string marks, string text)
    {
        if (marks.Sum(mark => text.AsSpan().Count(mark)) > most)
            throw Damage.TooLarge(new CellMessages.TooMuchToHold());
    }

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
