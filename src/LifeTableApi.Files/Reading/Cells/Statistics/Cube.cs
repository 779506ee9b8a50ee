using System.Text.Json;
using LifeTableApi.Files.Reading.Faults;

namespace LifeTableApi.Files.Reading.Cells.Statistics;

/// <param name="IsMeasure">Whether its categories say what the numbers are, rather than whom they are about.</param>
internal sealed record Dimension(string Name, IReadOnlyList<string> Labels, bool IsMeasure = false);

/// <param name="Place">In the cube, from 0, with the last dimension changing fastest.</param>
internal readonly record struct Observation(long Place, Cell Value);

/// <summary>Numbers classified by several dimensions, as PC-Axis and JSON-stat files hold them.</summary>
/// <param name="Measure">What the numbers are, with their unit. Null if the file doesn't say.</param>
internal sealed record Cube(string? Title, string? Measure, IReadOnlyList<Dimension> Dimensions)
{
    public const string PlainHeading = "Value";

    public static readonly Cell Missing = new("..");

    public long Size
    {
        get
        {
            var size = Dimensions.Aggregate(1.0, (product, dimension) => product * dimension.Labels.Count);
            if (size * (Dimensions.Count + 1) > FileLimits.SheetCells || Dimensions.Count >= FileLimits.Columns)
                throw Damage.TooLarge(new StatisticsMessages.CubeTooLarge(size, FileLimits.SheetCells));

            return (long)size;
        }
    }

    public static Cell ValueOf(JsonElement value) =>
        value.ToString() is { Length: > 0 } text ? Cell.OfStored(text) : Missing;

    public static string WithUnit(string measure, string? unit) =>
        string.IsNullOrWhiteSpace(unit) || measure.Contains(unit, StringComparison.OrdinalIgnoreCase)
            ? measure
            : $"{measure} ({unit})";

    /// <summary>The title, a header, and a row for each observation, with its value last.</summary>
    public IEnumerable<Row> Rows(IEnumerable<Observation> observations)
    {
        var number = 1;
        if (!string.IsNullOrWhiteSpace(Title))
            yield return new Row(number++, [Cell.Trimmed(Title)]);

        // A measure of one category heads the values, and needs no column.
        var sole = Dimensions.FirstOrDefault(dimension => dimension is { IsMeasure: true, Labels.Count: 1 });
        var columns = Dimensions.Where(dimension => !ReferenceEquals(dimension, sole)).ToList();
        var isMeasureInColumn = columns.Exists(dimension => dimension.IsMeasure);
        var measure = isMeasureInColumn ? null : Measure;
        var heading = Cell.Trimmed(sole?.Labels[0] ?? measure);
        var names = columns.Select(dimension => Cell.Trimmed(dimension.Name));
        yield return new Row(number++, [.. names, heading.IsEmpty ? new Cell(PlainHeading) : heading]);

        var labels = columns.ConvertAll(dimension => dimension.Labels.Select(label => Cell.Trimmed(label)).ToArray());
        foreach (var observation in observations)
            yield return new Row(number++, CellsOf(observation, labels));
    }

    private static Cell[] CellsOf(Observation observation, List<Cell[]> labels)
    {
        var cells = new Cell[labels.Count + 1];
        cells[^1] = observation.Value;

        var place = observation.Place;
        for (var column = labels.Count - 1; column >= 0; column--)
        {
            cells[column] = labels[column][place % labels[column].Length];
            place /= labels[column].Length;
        }
        return cells;
    }
}
