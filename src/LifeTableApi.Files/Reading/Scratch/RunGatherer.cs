using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;

namespace LifeTableApi.Files.Reading.Scratch;

/// <summary>Joins the pieces of each table of an unsorted file. Memory holds only an index of the tables.</summary>
internal sealed class RunGatherer
{
    // Roughly what a block takes beside its texts, and what each column of a header does.
    private const int BlockBytes = 500;
    private const int ColumnBytes = 1000;

    private readonly ReadOptions options;
    private readonly RowCodec codec = new();

    // By identity. A table's place here is its number.
    private readonly OrderedDictionary<ulong, long> bytesOfTables = [];

    // Those in which some table starts.
    private readonly List<Block> blocks = [];
    private readonly MemoryBudget blockBudget = new(new ScratchMessages.TooManyUnsortedTitles());

    private RunGatherer(ReadOptions options) => this.options = options;

    /// <summary>In the order of their first rows, each with its rows in the file's order.</summary>
    public static IEnumerable<Run> Gather(IEnumerable<Run> pieces, ReadOptions options, ScratchSpace scratch)
    {
        var gatherer = new RunGatherer(options);
        using var sorter = new PieceSorter(scratch);
        foreach (var piece in pieces)
            gatherer.Add(piece, sorter);

        foreach (var whole in gatherer.Joined(sorter))
            yield return whole;
    }

    private void Add(Run piece, PieceSorter sorter)
    {
        var isFirst = bytesOfTables.TryAdd(piece.Identity, 0, out var table);
        if (bytesOfTables.Count > FileLimits.UnsortedTables)
            throw Damage.TooLarge(new ScratchMessages.TooManyUnsortedTables(FileLimits.UnsortedTables));

        var bytes = bytesOfTables.GetAt(table).Value + piece.Bytes;
        bytesOfTables.SetAt(table, bytes);
        if (bytes > FileLimits.TableMegabytes * FileLimits.Megabyte)
            throw TableTooLarge(piece);

        sorter.Add(table, Write);

        void Write(BinaryWriter writer)
        {
            if (isFirst)
                WriteHead(writer, piece);
            codec.Write(writer, piece.Rows);
        }
    }

    private static FileFaultException TableTooLarge(Run piece)
    {
        var row = piece.Rows[0].Row.PlaceOf(piece.Block.Profile.AgeColumn).Row;
        Message reason = new ScratchMessages.TableTooLarge(row, FileLimits.TableMegabytes, Remedies.ExampleKeys);
        return Damage.TooLarge(reason, piece.Block.Sheet.Name);
    }

    private void WriteHead(BinaryWriter writer, Run first)
    {
        Keep(first.Block);
        writer.Write7BitEncodedInt(blocks.Count - 1);
        foreach (var key in first.Keys)
            writer.Write(key);
    }

    private void Keep(Block block)
    {
        var previous = blocks.LastOrDefault();
        if (ReferenceEquals(block, previous))
            return;

        blockBudget.Spend(BlockBytes + MemoryBudget.BytesOf(block.Titles.Signature));
        if (!ReferenceEquals(block.Roles, previous?.Roles))
            blockBudget.Spend(ColumnBytes * block.Roles.All.Count + MemoryBudget.BytesOf(block.Roles.HeaderText));
        blocks.Add(block);
    }

    private IEnumerable<Run> Joined(PieceSorter sorter)
    {
        Run? whole = null;
        KeyReader? keyReader = null;
        List<AgeRow> rows = [];
        var current = -1;
        foreach (var (table, piece) in sorter.Sorted())
        {
            if (table != current)
            {
                if (whole is not null)
                    yield return whole;

                var block = blocks[piece.Read7BitEncodedInt()];
                if (keyReader is null || !ReferenceEquals(block.Roles, whole?.Block.Roles))
                    keyReader = new KeyReader(block.Roles, block.Profile, options);

                var keys = Array.ConvertAll(block.Roles.Keys, _ => piece.ReadString());
                rows = [];
                whole = keyReader.RunOf(block, keys, rows);
                current = table;
            }
            codec.ReadInto(rows, piece);
        }
        if (whole is not null)
            yield return whole;
    }
}
