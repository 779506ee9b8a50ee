using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Layout;

/// <summary>How one column behaves down the first rows that have an age.</summary>
internal sealed class ColumnProfile
{
    public static readonly ColumnProfile Blank = new([], [], true);

    // With shorter runs of rising ages, the rows are not arranged table by table.
    private const int ShortestRun = 4;

    private readonly int rows;
    private readonly bool isWhole,
        inRuns,
        constantInRuns,
        followsAge;

    public ColumnProfile(Cell[] cells, int[] ages, bool isWhole)
    {
        (rows, this.isWhole) = (cells.Length, isWhole);
        Values = [.. cells.Where(cell => !cell.IsEmpty).Select(cell => cell.Text).Distinct()];
        var present = cells
            .Where(cell => !cell.IsEmpty)
            .Distinct()
            .Where(cell => !cell.IsMissing)
            .Select(cell => cell.ReadNumber())
            .ToArray();
        IsNumeric = present.Count(number => number is not null) * 2 > present.Length;
        IsCounter =
            rows > 0
            && present.All(number => number is { AmbiguousMark: '\0', Value: var value } && value == Math.Floor(value))
            && (
                present.Max(number => number?.Value) - present.Min(number => number?.Value) <= 2 * rows
                    && Values.Count == rows
                || cells.Zip(ages).Count(pair => pair.First.ReadNumber()?.Value == pair.Second) * 2 > rows
            );
        DecimalMarks =
        [
            .. present.Select(number => number?.DecimalMark ?? '\0').Where(mark => mark != '\0').Distinct(),
        ];

        var continues = Enumerable.Range(1, Math.Max(0, rows - 1)).Where(i => ages[i] > ages[i - 1]).ToArray();
        var runs = rows - continues.Length;
        inRuns = rows >= ShortestRun * runs;
        FillsDown = inRuns && Values.Count > 0 && continues.All(i => cells[i].IsEmpty);
        constantInRuns = FillsDown || continues.Count(i => cells[i].Text != cells[i - 1].Text) * 5 < runs;
        followsAge = Values.Count > 1 && ages.Zip(cells).Distinct().Count() == ages.Distinct().Count();
    }

    /// <summary>Its distinct texts.</summary>
    public IReadOnlyList<string> Values { get; }

    public bool IsNumeric { get; }

    /// <summary>Numbers the rows, as R and pandas do, or repeats their ages.</summary>
    public bool IsCounter { get; }

    public IReadOnlyList<char> DecimalMarks { get; }

    /// <summary>Written only on each table's first row, as merged cells are.</summary>
    public bool FillsDown { get; }

    /// <summary>A key stays the same through a table. Where rows are in no order, it repeats without following age.</summary>
    public bool LooksLikeKey(bool hasKeyHeading)
    {
        if (Values.Count == 0)
            return false;
        if (inRuns)
            return constantInRuns;
        if (followsAge)
            return false;
        return IsNumeric && !hasKeyHeading
            ? Values.Count == 1 || Values.Count * 8 <= rows
            : !isWhole || Values.Count * 2 <= rows;
    }
}
