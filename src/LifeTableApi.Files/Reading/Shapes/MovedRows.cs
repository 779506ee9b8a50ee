using LifeTableApi.Files.Reading.Cells;

namespace LifeTableApi.Files.Reading.Shapes;

/// <summary>A cell on its way to a new row.</summary>
/// <param name="Text">Stands in for its own.</param>
internal readonly record struct MovedCell(Row From, int Column, string? Text = null)
{
    public Cell Cell => Text is null ? From[Column] : new Cell(Text);

    public static IEnumerable<MovedCell> Span(Row row, int start, int count) =>
        Enumerable.Range(start, count).Select(column => new MovedCell(row, column));
}

/// <summary>
/// Makes the rows of a rearranged sheet. They are numbered in their new order, which later passes rely on.
/// </summary>
internal sealed class MovedRows
{
    private int count;

    public Row Next(IReadOnlyList<MovedCell> cells)
    {
        count++;
        return new Row(count, RowEdits.Trimmed([.. cells.Select(cell => cell.Cell)]))
        {
            Origins = [.. cells.Select(cell => cell.From.PlaceOf(cell.Column))],
        };
    }

    public Row Next(Row row) => Next([.. MovedCell.Span(row, start: 0, row.Cells.Length)]);
}
