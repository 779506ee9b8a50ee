using System.Text;

namespace LifeTableApi.Files.Reading.Scratch;

/// <summary>
/// An external merge sort of pieces of bytes by the number of their table. Those of one table keep their order.
/// Whenever memory is full, its pieces go to a scratch file as one sorted segment.
/// </summary>
internal sealed class PieceSorter : IDisposable
{
    private const int EndOfSegment = -1;
    private const int BlockBytes = 1 << 16;

    private readonly ScratchSpace scratch;
    private readonly MemoryStream held = new();
    private readonly BinaryWriter writer;
    private readonly List<Piece> pieces = [];
    private readonly List<long> segmentStarts = [];
    private readonly List<BinaryReader> segments = [];
    private IScratchFile? file;

    public PieceSorter(ScratchSpace scratch)
    {
        this.scratch = scratch;
        writer = new BinaryWriter(held, Encoding.UTF8, leaveOpen: true);
    }

    public void Add(int table, Action<BinaryWriter> write)
    {
        var start = (int)held.Length;
        write(writer);
        pieces.Add(new Piece(table, start, (int)held.Length - start));
        if (held.Length >= scratch.BytesInMemory)
            Spill();
    }

    /// <summary>
    /// Once, after the last piece is added. Each must be read to its end before the next is asked for.
    /// </summary>
    public IEnumerable<(int Table, BinaryReader Piece)> Sorted() => file is null ? FromMemory() : Merged(file);

    public void Dispose()
    {
        segments.ForEach(segment => segment.Dispose());
        file?.Dispose();
        writer.Dispose();
        held.Dispose();
    }

    private IEnumerable<(int Table, BinaryReader Piece)> FromMemory()
    {
        pieces.Sort();
        using var reader = new BinaryReader(held, Encoding.UTF8, leaveOpen: true);
        foreach (var piece in pieces)
        {
            held.Position = piece.Start;
            yield return (piece.Table, reader);
        }
    }

    private IEnumerable<(int Table, BinaryReader Piece)> Merged(IScratchFile spilled)
    {
        Spill();
        held.Capacity = 0;
        pieces.TrimExcess();

        PriorityQueue<BinaryReader, (int Table, int Segment)> heads = new();
        foreach (var (place, start) in segmentStarts.Index())
        {
            var segment = new BinaryReader(spilled.OpenRead());
            segments.Add(segment);
            segment.BaseStream.Position = start;
            Advance(segment, place);
        }

        while (heads.TryDequeue(out var segment, out var head))
        {
            yield return (head.Table, segment);
            Advance(segment, head.Segment);
        }

        void Advance(BinaryReader segment, int place)
        {
            var table = segment.Read7BitEncodedInt();
            if (table != EndOfSegment)
                heads.Enqueue(segment, (table, place));
        }
    }

    private void Spill()
    {
        file ??= scratch.Create();
        segmentStarts.Add(file.Length);
        pieces.Sort();

        using var block = new MemoryStream();
        using var blockWriter = new BinaryWriter(block);
        foreach (var piece in pieces)
        {
            blockWriter.Write7BitEncodedInt(piece.Table);
            block.Write(held.GetBuffer(), piece.Start, piece.Length);
            if (block.Length >= BlockBytes)
                block.MoveTo(file);
        }
        blockWriter.Write7BitEncodedInt(EndOfSegment);
        block.MoveTo(file);

        pieces.Clear();
        held.SetLength(0);
    }

    private readonly record struct Piece(int Table, int Start, int Length) : IComparable<Piece>
    {
        public int CompareTo(Piece other) =>
            Table == other.Table ? Start.CompareTo(other.Start) : Table.CompareTo(other.Table);
    }
}
