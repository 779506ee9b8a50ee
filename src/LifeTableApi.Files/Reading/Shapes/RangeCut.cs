using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Reading.Shapes;

/// <summary>The option <c>range</c>: leaves out all other cells.</summary>
internal sealed class RangeCut(CellRange range) : IShapeStep
{
    public static IShapeStep? For(SheetView view) => view.Options.Range is { } range ? new RangeCut(range) : null;

    public IEnumerable<Row> Apply(IEnumerable<Row> rows) =>
        rows.SkipWhile(row => row.Number < range.FirstRow)
            .TakeWhile(row => row.Number <= range.LastRow)
            .Select(row => row.Without(column => column < range.FirstColumn || column > range.LastColumn))
            .Where(row => row.Cells.Length > 0);
}
