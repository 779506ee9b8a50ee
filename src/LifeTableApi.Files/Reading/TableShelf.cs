using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Scratch;

namespace LifeTableApi.Files.Reading;

/// <summary>Keeps tables that must wait: the first in memory, and the rows of the others in a scratch file.</summary>
internal sealed class TableShelf(ScratchSpace scratch)
{
    private readonly RowShelf rows = new(scratch);
    private long bytesInMemory;

    public ShelvedTable Put(RawTable table)
    {
        var bytes = table.Run.Bytes;
        if (bytesInMemory + bytes <= scratch.BytesInMemory)
        {
            bytesInMemory += bytes;
            return new ShelvedTable(table, bytes, fetchRows: null);
        }

        var place = rows.Put(table.Run.Rows);
        return new ShelvedTable(table.WithRows([]), bytes, () => rows.Fetch(place));
    }

    /// <summary>Gives its room in memory to the tables that follow.</summary>
    public void Remove(ShelvedTable table)
    {
        if (table.IsInMemory)
            bytesInMemory -= table.Bytes;
    }
}

/// <param name="table">Without its rows, if they are to be fetched.</param>
internal sealed class ShelvedTable(RawTable table, long bytes, Func<IReadOnlyList<AgeRow>>? fetchRows)
{
    private WeakReference<RawTable>? fetched;

    public Sex? Sex => table.Sex;

    public IReadOnlyList<KeyValuePair<string, string>> Key => table.Key;

    /// <summary>Roughly what its rows take in memory.</summary>
    public long Bytes => bytes;

    public bool IsInMemory => fetchRows is null;

    /// <summary>The same object for as long as anyone holds it, since tables are compared by reference.</summary>
    public RawTable Fetch()
    {
        if (fetchRows is null)
            return table;

        lock (fetchRows)
        {
            if (fetched is not null && fetched.TryGetTarget(out var held))
                return held;

            var whole = table.WithRows([.. fetchRows()]);
            fetched = new WeakReference<RawTable>(whole);
            return whole;
        }
    }
}
