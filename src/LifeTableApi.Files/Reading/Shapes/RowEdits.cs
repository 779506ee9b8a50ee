using LifeTableApi.Files.Reading.Cells;

namespace LifeTableApi.Files.Reading.Shapes;

/// <summary>Changes that leave a row's cells where they are.</summary>
internal static class RowEdits
{
    public static Row With(this Row row, int column, string text)
    {
        var cells = new Cell[Math.Max(row.Cells.Length, column + 1)];
        for (var i = 0; i < cells.Length; i++)
            cells[i] = i == column ? new Cell(text) : row[i];

        return row with
        {
            Cells = Trimmed(cells),
        };
    }

    /// <summary>Empties some columns. The others keep their letters.</summary>
    public static Row Without(this Row row, Func<int, bool> isEmptied)
    {
        var cells = new Cell[row.Cells.Length];
        for (var i = 0; i < cells.Length; i++)
            cells[i] = isEmptied(i) ? Cell.Empty : row[i];

        return row with
        {
            Cells = Trimmed(cells),
        };
    }

    /// <summary>A row ends at its last cell that holds anything.</summary>
    public static Cell[] Trimmed(Cell[] cells)
    {
        var length = Array.FindLastIndex(cells, cell => !cell.IsEmpty) + 1;
        return length == cells.Length ? cells : cells[..length];
    }
}
