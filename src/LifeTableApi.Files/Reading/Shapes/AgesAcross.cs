using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Shapes;

/// <summary>
/// Turns ages across the columns: each row becomes a row for each age. The keys on the left keep their columns, and
/// are followed by the age, a column for each series, and any keys from the right.
/// </summary>
internal sealed class AgesAcross(AgeHeader header, AcrossColumns columns, string? sheet) : IShapeStep
{
    public int? AgeColumn => header.FirstColumn;

    public static IShapeStep? For(SheetView view)
    {
        if (AgeHeader.Find(view) is not { } header)
            return null;
        if (view.Options.Ages != AgeDirection.Across && RunDownInstead(view, header))
            return null;

        return new AgesAcross(header, new AcrossColumns(header, view), view.Name);
    }

    public IEnumerable<Row> Apply(IEnumerable<Row> rows)
    {
        var moved = new MovedRows();
        var keys = new MovedCell?[header.FirstColumn];
        foreach (var row in rows)
        {
            foreach (var cells in Turn(row, keys))
            {
                if (cells.Exists(cell => !cell.Cell.IsEmpty))
                    yield return moved.Next(cells);
            }
        }
    }

    /// <summary>Whether a column beside the supposed ages has the better claim. If both have one, it throws.</summary>
    private static bool RunDownInstead(SheetView view, AgeHeader header)
    {
        var others = Enumerable.Range(0, view.Width).Where(other => header.Ages.ElementAtOrDefault(other) is null);
        if (AgeColumnFinder.FindSure(view.Sample, others) is not { } column)
            return false;

        // Bare numbers that run from 0, or labels such as 1-4, are ages. Others may be the codes of areas.
        var labels = view
            .Rows.Where(row => row.Number > header.LastRow)
            .Select(row => view.Labels.Of(row[column]))
            .Where(label => label.IsAge);
        if (labels.Any(label => label.Start == 0 || label.End is not null))
            return true;

        var reason = new ShapeMessages.AgesRunBothWays(
            header.AgeRow.Number,
            CellNames.Letter(column),
            Remedies.Ages(AgeDirection.Across),
            Remedies.Ages(AgeDirection.Down)
        );
        throw new FileFaultException(FileFaultCode.AmbiguousFile, reason) { Sheet = view.Name };
    }

    private IEnumerable<List<MovedCell>> Turn(Row row, MovedCell?[] keys)
    {
        if (row.Number == header.LastRow)
            return HeaderRows();
        if (row.Number < header.Rows[0].Number)
            return [AsTitle(row)];
        if (row.Number < header.LastRow || IsHeaderAgain(row))
            return [];

        var hasValues = columns.Series.Exists(series => series.Columns.Values.Any(column => IsValue(row[column])));
        return hasValues ? RowForEachAge(row, keys) : [AsTitle(row)];
    }

    private static bool IsValue(Cell cell) => !cell.IsEmpty && (cell.IsNumber || cell.IsMissing);

    private static List<MovedCell> AsTitle(Row row) => [new(row, Column: 0, string.Join(' ', row.Texts))];

    /// <summary>A header with other ages than the first would put the values below it at the wrong ones.</summary>
    private bool IsHeaderAgain(Row row)
    {
        var cells = row.Cells.Skip(header.FirstColumn).Select(cell => cell.Text);
        if (
            header.Rows.Any(above =>
                cells.SequenceEqual(above.Cells.Skip(header.FirstColumn).Select(cell => cell.Text))
            )
        )
        {
            return row.Cells.Length > header.FirstColumn;
        }

        var labels = row.Cells.Skip(header.FirstColumn).Where(cell => !cell.IsMissing && !cell.IsNumber);
        if (labels.Count(cell => AgeInHeading.Parse(cell.Text) is not null) < 2)
            return false;

        var reason = new ShapeMessages.AgesChange(row.Number, header.AgeRow.Number, Remedies.Range(1, row.Number - 1));
        throw new FileFaultException(FileFaultCode.AmbiguousFile, reason) { Sheet = sheet };
    }

    private IEnumerable<List<MovedCell>> HeaderRows()
    {
        var row = header.AgeRow;
        var levels = Enumerable
            .Range(0, header.Rows.Count - 1)
            .Select(level => columns.Series.ConvertAll(series => series.Levels[level]))
            .Append(columns.Series.ConvertAll(columns.StemHeading))
            .Where(texts => texts.Exists(text => text.Length > 0))
            .DefaultIfEmpty(columns.Series.ConvertAll(_ => "value"))
            .ToList();

        foreach (var (level, texts) in levels.Index())
        {
            var isLowest = level == levels.Count - 1;
            yield return
            [
                .. Enumerable.Range(0, header.FirstColumn).Select(column => KeyHeading(column, isLowest)),
                new(row, header.FirstColumn, isLowest ? StatedHeader.AgeHeading : ""),
                .. columns.Series.Zip(texts, (series, text) => new MovedCell(row, series.FirstColumn, text)),
                .. columns.KeysOnRight.Select(column => KeyHeading(column, isLowest)),
            ];
        }
    }

    /// <summary>"Age" in the corner speaks of the row that it is on, and not of the column below it.</summary>
    private MovedCell KeyHeading(int column, bool isShown)
    {
        var text = columns.HeadingOf(column);
        var isHeading = isShown && !columns.Summaries.Contains(column) && !Heading.Parse(text).IsAgeHeading;
        return new MovedCell(header.AgeRow, column, isHeading ? text : "");
    }

    private IEnumerable<List<MovedCell>> RowForEachAge(Row row, MovedCell?[] keys)
    {
        FillKeys(row, keys);
        foreach (var (label, ageCell) in columns.Labels)
        {
            yield return
            [
                .. keys.Select(key => key!.Value),
                new(header.AgeRow, ageCell, label.TrimEnd()),
                .. columns.Series.Select(series => ValueOf(series, label)),
                .. columns.KeysOnRight.Select(column => new MovedCell(row, column)),
            ];
        }

        MovedCell ValueOf(AcrossSeries series, string label) =>
            series.Columns.TryGetValue(label, out var column) ? new(row, column) : new(row, series.FirstColumn, "");
    }

    /// <summary>The empty cells before a row's first key repeat those above, as in a pivot table.</summary>
    private void FillKeys(Row row, MovedCell?[] keys)
    {
        var firstWritten = Array.FindIndex(row.Cells, cell => !cell.IsEmpty);
        for (var column = 0; column < keys.Length; column++)
        {
            if (column >= firstWritten || firstWritten >= keys.Length || keys[column] is null)
                keys[column] = new MovedCell(row, column, columns.Summaries.Contains(column) ? "" : null);
        }
    }
}
