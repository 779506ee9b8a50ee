using System.Runtime.CompilerServices;
using LifeTableApi.Files.Reading.Faults;

namespace LifeTableApi.Files.Reading.Cells;

/// <summary>A row from 1 and a column from 0, in the file itself.</summary>
internal readonly record struct CellPlace(int Row, int Column);

/// <param name="Number">From 1, as a spreadsheet counts.</param>
/// <param name="Cells">From column A to the last that holds anything.</param>
internal readonly record struct Row(int Number, Cell[] Cells)
{
    // The row and its array, and in that the room for a cell's number.
    private const int Overhead = 80;
    private const int CellOverhead = sizeof(double);

    /// <summary>Roughly what it takes in memory, if it shares no text with another.</summary>
    public long Bytes
    {
        get
        {
            long bytes = Overhead;
            foreach (var cell in Cells)
                bytes += CellOverhead + MemoryBudget.BytesOf(cell.Text);
            return bytes;
        }
    }

    /// <summary>Those of the cells that hold anything.</summary>
    public IEnumerable<string> Texts => Cells.Where(cell => !cell.IsEmpty).Select(cell => cell.Text);

    public bool HasSeveralTexts => Array.FindIndex(Cells, IsFilled) != Array.FindLastIndex(Cells, IsFilled);

    /// <summary>
    /// Where the file has each cell, if they have been moved. The row's number is then only its order.
    /// </summary>
    public CellPlace[]? Origins { get; init; }

    public CellPlace PlaceOf(int column) =>
        Origins is null ? new CellPlace(Number, column) : Origins[Math.Min(column, Origins.Length - 1)];

    /// <summary>Empty beyond the row's end.</summary>
    public Cell this[int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (uint)column < (uint)Cells.Length ? Cells[column] : Cell.Empty;
    }

    private static bool IsFilled(Cell cell) => !cell.IsEmpty;
}
