namespace LifeTableApi.Files.Reading.Scratch;

/// <summary>A temporary file, for rows that must wait and don't fit in memory. It may be disposed of twice.</summary>
public interface IScratchFile : IDisposable
{
    long Length { get; }

    void Append(ReadOnlySpan<byte> bytes);

    /// <summary>A buffered, seekable stream over what has been written, with a position of its own.</summary>
    Stream OpenRead();
}
