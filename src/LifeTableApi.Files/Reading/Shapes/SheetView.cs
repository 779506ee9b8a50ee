using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Shapes;

/// <summary>The first rows of a sheet, with what several steps need to know of them.</summary>
/// <param name="settledAges">The column of ages, if an earlier step has settled it.</param>
internal sealed class SheetView(string? name, SheetSample sample, ReadOptions options, int? settledAges = null)
{
    private readonly Lazy<int?> ageColumn = new(() => settledAges ?? AgeColumnFinder.Find(sample, options.AgeColumn));
    private List<Row>? data;

    public string? Name => name;

    public SheetSample Sample => sample;

    public ReadOptions Options => options;

    public IReadOnlyList<Row> Rows => sample.Rows;

    public int Width { get; } = sample.Width;

    public LabelCache Labels { get; } = new();

    /// <summary>Whether the ages ran across, so that the header is of a step's making.</summary>
    public bool WasTurned { get; init; }

    public int? AgeColumn => ageColumn.Value;

    /// <summary>The rows that have an age and something beside it.</summary>
    public IReadOnlyList<Row> Data => data ??= [.. Rows.Where(IsData)];

    /// <summary>The titles and the header.</summary>
    public IEnumerable<Row> AboveData => Rows.TakeWhile(row => !IsData(row));

    public bool IsData(Row row) => AgeColumn is { } ages && Labels.Of(row[ages]).IsAge && row.HasSeveralTexts;

    /// <summary>The lowest text above a column's data, leaving out titles. Empty if it has none.</summary>
    public string HeadingOf(int column) =>
        AboveData.LastOrDefault(row => row.HasSeveralTexts && !row[column].IsEmpty).Cells?[column].Text ?? "";

    /// <summary>Whether most of the values in a column's data are numbers.</summary>
    public bool IsNumeric(int column) => RowKinds.AreMostlyNumbers(Data.Select(row => row[column]));

    /// <summary>Whether one column's cell always comes with the same cell in another.</summary>
    public bool Determines(int column, int other) =>
        Data.GroupBy(row => row[column].Text).All(rows => rows.All(row => row[other] == rows.First()[other]));
}

/// <summary>Reads each label once, since they repeat down a sheet.</summary>
internal sealed class LabelCache
{
    // Keeps memory flat where a column holds ever new texts.
    private const int MostLabels = 10_000;

    private readonly Dictionary<string, AgeLabel> labels = [];

    public AgeLabel Of(Cell cell)
    {
        if (labels.TryGetValue(cell.Text, out var label))
            return label;
        if (labels.Count > MostLabels)
            labels.Clear();

        label = AgeLabels.Parse(cell.Text);
        labels[cell.Text] = label;
        return label;
    }
}
