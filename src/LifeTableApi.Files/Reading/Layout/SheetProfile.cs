using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Layout;

/// <summary>Which column of a sheet holds ages, and how the others behave, judged from its first rows.</summary>
internal sealed class SheetProfile
{
    public const int SampleCells = 60_000;

    private readonly ColumnProfile[] columns;

    private SheetProfile(int ageColumn, List<Row> sample, bool isWhole)
    {
        AgeColumn = ageColumn;
        var labelled = sample.Select(row => (Row: row, Label: AgeLabels.Parse(row[ageColumn].Text))).ToList();
        HasBirthRow = labelled.Exists(pair => pair.Label.Kind == AgeKind.Birth);
        var data = labelled.FindAll(pair =>
            pair.Label.Kind is AgeKind.Age or AgeKind.Birth && pair.Row.Texts.Skip(1).Any()
        );
        var ages = data.Select(pair => pair.Label.Kind == AgeKind.Birth ? -1 : pair.Label.Start).ToArray();
        columns =
        [
            .. Enumerable
                .Range(0, sample.Max(row => row.Cells.Length))
                .Select(c => new ColumnProfile([.. data.Select(pair => pair.Row[c])], ages, isWhole)),
        ];

        var marks = columns
            .Where((column, c) => c != ageColumn && column.IsNumeric && !column.LooksLikeKey(false))
            .SelectMany(column => column.DecimalMarks)
            .Distinct()
            .ToArray();
        DecimalMark = marks is [var only] ? only : null;
        FirstValueColumn = Enumerable
            .Range(0, ageColumn)
            .FirstOrDefault(
                c => columns[c] is { IsNumeric: true, IsCounter: false } column && !column.LooksLikeKey(true),
                ageColumn + 1
            );
    }

    public int AgeColumn { get; }

    /// <summary>Usually the one after the ages. Titles and keys lie to its left.</summary>
    public int FirstValueColumn { get; }

    public int Width => columns.Length;

    public bool HasBirthRow { get; }

    /// <summary>The one that the sheet's numbers prove, if they agree.</summary>
    public char? DecimalMark { get; }

    public ColumnProfile this[int column] => column < columns.Length ? columns[column] : ColumnProfile.Blank;

    /// <summary>A row's cells from the first value on, without its age.</summary>
    public IEnumerable<Cell> ValueCells(Row row) => row.Cells.Where((_, c) => c >= FirstValueColumn && c != AgeColumn);

    /// <summary>Null if the sheet has no column of ages.</summary>
    public static SheetProfile? Of(List<Row> sample, bool isWhole, ReadOptions options)
    {
        if (sample.Count == 0)
            return null;
        var candidates = Enumerable.Range(
            0,
            Math.Min(sample.Max(row => row.Cells.Length), options.AgeColumn is null ? 100 : FileLimits.Columns)
        );
        var (column, score) = candidates
            .Select(c => (c, Score: AgeScore(sample, c, isWhole, options.AgeColumn)))
            .MaxBy(pair => pair.Score);
        return score > 0 ? new(column, sample, isWhole) : null;
    }

    /// <summary>Whether an option names a column, by its letter or by a heading.</summary>
    public static bool IsNamed(string name, int column, IEnumerable<string> headings) =>
        name == CellNames.Letter(column)
        || headings.Any(heading =>
            Folding.KeepingCase(heading) == Folding.KeepingCase(name)
            || name.Length > 3 && Folding.Fold(heading) == Folding.Fold(name)
        );

    /// <summary>An age heading counts most, then labels such as "1-4", then bare numbers that could be ages.</summary>
    private static int AgeScore(List<Row> sample, int column, bool isWhole, string? named)
    {
        var texts = sample
            .Where(row => row.Texts.Skip(1).Any())
            .Select(row => row[column])
            .Where(cell => !cell.IsEmpty)
            .Distinct()
            .Take(600)
            .Select(cell => (cell.Text, Label: AgeLabels.Parse(cell.Text)))
            .ToList();
        var ages = texts.FindAll(pair => pair.Label.Kind == AgeKind.Age).ConvertAll(pair => pair.Label);

        // Long text alone on its row is a title, not this column's heading.
        var above = sample
            .Where(row => !row[column].IsEmpty)
            .Take(40)
            .TakeWhile(row => AgeLabels.Parse(row[column].Text).Kind != AgeKind.Age)
            .Where(row => row.Texts.Skip(1).Any() || row[column].Text.Length <= 15)
            .Select(row => row[column].Text)
            .ToList();
        if (ages.Count < (isWhole ? 2 : 1))
            return 0;
        if (named is not null)
            return IsNamed(named, column, above) ? 1 : 0;

        var worded =
            texts.Count(pair => pair.Label is { Kind: AgeKind.Age, FromDate: false } && !Numbers.IsNumber(pair.Text))
            >= 2;
        var otherNumbers = texts.Count(pair => pair.Label.Kind == AgeKind.None && Numbers.IsNumber(pair.Text));
        if (
            above.Exists(text => text.Length < 50 && Heading.Parse(text).IsAgeHeading)
            && otherNumbers * 4 <= ages.Count
        )
        {
            return worded ? 5 : 4;
        }
        if (ages.Count < 3)
            return 0;
        if (worded)
            return 3;

        var starts = ages.Select(label => label.Start).Distinct().Order().ToArray();
        var regular = starts.All(age => age <= 5 || age % 5 == 0) || starts[^1] - starts[0] == starts.Length - 1;
        return !regular
            || ages.Count * 2 < texts.Count - above.Count
            || (above.Count > 0 && Heading.Parse(above[^1]) is { NamesMeasure: true } or { IsKeyHeading: true })
                ? 0
            : starts[0] == 0 && starts[^1] >= starts.Length ? 2
            : 1;
    }
}
