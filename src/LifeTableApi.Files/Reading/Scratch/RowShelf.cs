using LifeTableApi.Files.Reading.Regions;

namespace LifeTableApi.Files.Reading.Scratch;

/// <summary>Rows in a scratch file, to be fetched in any order, and on any thread once all have been put.</summary>
internal sealed class RowShelf(ScratchSpace scratch)
{
    private readonly RowCodec codec = new();
    private IScratchFile? file;

    // Tables that stand side by side have the same rows, and come one after another.
    private Entry? lastPut;
    private Entry? lastFetched;

    /// <returns>The place to fetch them from.</returns>
    public long Put(IReadOnlyList<AgeRow> rows)
    {
        if (lastPut is { } last && ReferenceEquals(last.Rows, rows))
            return last.Place;

        file ??= scratch.Create();
        lastPut = new Entry(file.Length, rows);

        using var block = new MemoryStream();
        using var writer = new BinaryWriter(block);
        codec.Write(writer, rows);
        block.MoveTo(file);
        return lastPut.Place;
    }

    public IReadOnlyList<AgeRow> Fetch(long place)
    {
        if (lastFetched is { } last && last.Place == place)
            return last.Rows;

        using var reader = new BinaryReader(file!.OpenRead());
        reader.BaseStream.Position = place;
        List<AgeRow> rows = [];
        codec.ReadInto(rows, reader);
        lastFetched = new Entry(place, rows);
        return rows;
    }

    private sealed record Entry(long Place, IReadOnlyList<AgeRow> Rows);
}
