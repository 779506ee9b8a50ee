using System.Text;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Http;
using LifeTableApi.Uploads;

namespace LifeTableApi.Batches;

/// <summary>Cuts an upload into lines of UTF-8, without decoding them.</summary>
internal static class NdjsonLines
{
    private const int BufferBytes = 1 << 16;

    // A longer line is cut here. That is enough to refuse it, even once a byte order mark of 3 is taken off.
    private const int MostBytesKept = RequestReader.MostBytes + 4;

    /// <summary>Blank lines are skipped. Each enumeration reads the upload anew.</summary>
    public static IEnumerable<byte[]> Of(Spool spool, CancellationToken cancellation)
    {
        using var stream = OpenAsUtf8(spool);
        using var line = new MemoryStream();
        var buffer = new byte[BufferBytes];

        ReadOnlyMemory<byte> unread = default;
        while (true)
        {
            var lineEnd = unread.Span.IndexOf((byte)'\n');
            if (lineEnd >= 0)
            {
                Append(unread.Span[..lineEnd], line);
                unread = unread[(lineEnd + 1)..];
                if (Take(line) is { } whole)
                    yield return whole;
                continue;
            }

            // The line goes on past the buffer.
            Append(unread.Span, line);
            cancellation.ThrowIfCancellationRequested();
            unread = buffer.AsMemory(0, stream.Read(buffer));
            if (unread.IsEmpty)
                break;
        }

        if (Take(line) is { } unterminated)
            yield return unterminated;
    }

    /// <summary>PowerShell writes UTF-16.</summary>
    public static Stream OpenAsUtf8(Spool spool)
    {
        var stream = spool.OpenRead();
        Span<byte> start = stackalloc byte[4];
        var count = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        stream.Position = 0;

        var wideEncoding = TextEncoding.Wide(start[..count]);
        return wideEncoding is null ? stream : Encoding.CreateTranscodingStream(stream, wideEncoding, Encoding.UTF8);
    }

    private static void Append(ReadOnlySpan<byte> bytes, MemoryStream line)
    {
        var room = MostBytesKept - (int)line.Length;
        line.Write(bytes[..Math.Min(bytes.Length, room)]);
    }

    /// <summary>Empties the line, and returns what it held; null if that was blank.</summary>
    private static byte[]? Take(MemoryStream line)
    {
        var text = RequestReader.WithoutByteOrderMark(line.GetBuffer().AsSpan(0, (int)line.Length));
        var bytes = text.ContainsAnyExcept(" \t\r"u8) ? text.ToArray() : null;
        line.SetLength(0);
        return bytes;
    }
}
