using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Scratch;

/// <summary>Writes rows as bytes, and reads them back. Only the codec that wrote them knows their age labels.</summary>
internal sealed class RowCodec
{
    private readonly OrderedDictionary<AgeLabel, int> labels = [];

    public void Write(BinaryWriter writer, IReadOnlyList<AgeRow> rows)
    {
        writer.Write7BitEncodedInt(rows.Count);
        foreach (var (row, label) in rows)
        {
            labels.TryAdd(label, labels.Count, out var place);
            writer.Write7BitEncodedInt(place);
            writer.Write7BitEncodedInt(row.Number);
            WriteCells(writer, row.Cells);
            WriteOrigins(writer, row.Origins);
        }
    }

    public void ReadInto(List<AgeRow> rows, BinaryReader reader)
    {
        var count = reader.Read7BitEncodedInt();
        for (var i = 0; i < count; i++)
        {
            var label = labels.GetAt(reader.Read7BitEncodedInt()).Key;
            var number = reader.Read7BitEncodedInt();
            var cells = ReadCells(reader);
            rows.Add(new AgeRow(new Row(number, cells) { Origins = ReadOrigins(reader) }, label));
        }
    }

    private static void WriteCells(BinaryWriter writer, Cell[] cells)
    {
        writer.Write7BitEncodedInt(cells.Length);
        foreach (var cell in cells)
        {
            var hasNumber = !double.IsNaN(cell.StoredNumber);
            writer.Write(cell.Text);
            writer.Write(hasNumber);
            if (hasNumber)
                writer.Write(cell.StoredNumber);
        }
    }

    private static Cell[] ReadCells(BinaryReader reader)
    {
        var cells = new Cell[reader.Read7BitEncodedInt()];
        for (var i = 0; i < cells.Length; i++)
        {
            var text = reader.ReadString();
            var hasNumber = reader.ReadBoolean();
            cells[i] = hasNumber ? new Cell(text, reader.ReadDouble()) : new Cell(text);
        }
        return cells;
    }

    private static void WriteOrigins(BinaryWriter writer, CellPlace[]? origins)
    {
        writer.Write(origins is not null);
        if (origins is null)
            return;

        writer.Write7BitEncodedInt(origins.Length);
        foreach (var place in origins)
        {
            writer.Write7BitEncodedInt(place.Row);
            writer.Write7BitEncodedInt(place.Column);
        }
    }

    private static CellPlace[]? ReadOrigins(BinaryReader reader)
    {
        var hasOrigins = reader.ReadBoolean();
        if (!hasOrigins)
            return null;

        var origins = new CellPlace[reader.Read7BitEncodedInt()];
        for (var i = 0; i < origins.Length; i++)
            origins[i] = new CellPlace(Row: reader.Read7BitEncodedInt(), Column: reader.Read7BitEncodedInt());
        return origins;
    }
}
