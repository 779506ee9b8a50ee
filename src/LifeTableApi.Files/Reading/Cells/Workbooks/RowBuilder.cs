using LifeTableApi.Files.Reading.Faults;

namespace LifeTableApi.Files.Reading.Cells.Workbooks;

/// <summary>Gathers a sheet's rows, one at a time, within the limits. An empty cell takes no room.</summary>
internal sealed class RowBuilder(string? sheet)
{
    private readonly List<Cell> cells = [];
    private long cellsGiven;

    public int Number { get; private set; }

    public bool HasCells => cells.Count > 0;

    public void Start(int number)
    {
        Number = number;
        cells.Clear();
    }

    public void Set(int column, Cell cell)
    {
        if (cell.IsEmpty)
            return;
        if (column >= FileLimits.Columns)
            throw Damage.TooLarge(new CellMessages.TooManyColumns(Number, column + 1, FileLimits.Columns), sheet);

        while (cells.Count <= column)
            cells.Add(Cell.Empty);
        cells[column] = cell;
    }

    /// <param name="repeat">For a row that stands several times, how many came before.</param>
    public Row Take(int repeat = 0)
    {
        var number = Number + repeat;
        cellsGiven += cells.Count;
        if (cellsGiven > FileLimits.SheetCells)
            throw Damage.TooLarge(new CellMessages.SheetTooLarge(number, cells.Count, FileLimits.SheetCells), sheet);

        return new Row(number, [.. cells]);
    }
}
