using System.Buffers.Binary;
using System.IO.Compression;

namespace LifeTableApi.Files.Reading.Cells.Packing;

/// <summary>The gzip format (RFC 1952), of one member.</summary>
public static class Gzip
{
    private const int HeaderBytes = 10;

    // The checksum, and then the length.
    private const int TrailerBytes = 8;

    /// <summary>Whether a file that starts with these bytes is gzip.</summary>
    public static bool Starts(ReadOnlySpan<byte> start) => start is [0x1F, 0x8B, ..];

    /// <summary>The content, whose reading raises a file fault if it is damaged or too large.</summary>
    /// <param name="packed">Seekable. The caller closes it.</param>
    /// <param name="mostMegabytes">The most that it may unpack to.</param>
    public static Stream Open(Stream packed, int mostMegabytes)
    {
        if (packed.Length < HeaderBytes + TrailerBytes)
            throw Damage.Unreadable(new CellMessages.ArchiveUnreadable());

        Span<byte> trailer = stackalloc byte[TrailerBytes];
        packed.Position = packed.Length - TrailerBytes;
        packed.ReadExactly(trailer);
        return new UnpackedStream(FromStart, BinaryPrimitives.ReadUInt32LittleEndian(trailer), mostMegabytes);

        Stream FromStart()
        {
            packed.Position = 0;
            return new GZipStream(packed, CompressionMode.Decompress, leaveOpen: true);
        }
    }
}
