using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Shapes;

/// <summary>Sorts the columns under a header of ages into keys and series. A series is one table's ages.</summary>
internal sealed class AcrossColumns
{
    // R puts it before a heading that starts with a digit.
    private const string RPrefix = "X";

    private readonly AgeHeader header;
    private readonly IReadOnlyList<Row> data;

    public AcrossColumns(AgeHeader header, SheetView view)
    {
        this.header = header;
        data = [.. view.Rows.Where(row => row.Number > header.LastRow && row.HasSeveralTexts)];

        for (var column = 0; column < header.FirstColumn; column++)
        {
            if (IsSummary(column))
                Summaries.Add(column);
        }

        var width = header.Rows.Max(row => row.Cells.Length);
        var levels = header.Rows.Where(row => row != header.AgeRow).Select(row => Spread(row, width)).ToList();
        int? ageCell = null;
        for (var column = header.FirstColumn; column < width; column++)
        {
            // An age covers the columns to its right that are headed only below it.
            var isCovered =
                header.AgeRow[column].IsEmpty && header.Rows[^1] != header.AgeRow && !header.Rows[^1][column].IsEmpty;
            ageCell = isCovered ? ageCell : column;
            Place(column, ageCell ?? column, [.. levels.Select(level => level[column])]);
        }

        foreach (var column in Summaries.Where(column => AgeLabels.Parse(HeadingOf(column)).Kind == AgeKind.Unknown))
            Add(Series[0], column, column);
    }

    /// <summary>Numbers left of the ages that tell no tables apart, such as each row's total.</summary>
    public HashSet<int> Summaries { get; } = [];

    public List<int> KeysOnRight { get; } = [];

    public List<AcrossSeries> Series { get; } = [];

    /// <summary>Each label in order, with a column that it stands in.</summary>
    public OrderedDictionary<string, int> Labels { get; } = [];

    public string HeadingOf(int column) =>
        header.Rows.Select(row => row[column].Text).LastOrDefault(text => text.Length > 0, "");

    /// <summary>A stem as a heading: m is mx, unless it stands beside a letter for women or men.</summary>
    public string StemHeading(AcrossSeries series)
    {
        var stems = Series.Select(other => other.Stem).Distinct().ToArray();
        var areSexes = stems.Length > 1 && stems.All(stem => SexLetters.Read(stem, stems) is not null);
        if (series.Stem.Length != 1 || areSexes)
            return series.Stem;
        if (series.Stem.Equals(RPrefix, StringComparison.OrdinalIgnoreCase))
            return "";

        return "mqlLad".Contains(series.Stem) ? series.Stem + "x" : series.Stem;
    }

    private bool IsSummary(int column)
    {
        var heading = Heading.Parse(HeadingOf(column));
        var isTotalOrUnknown = AgeLabels.Parse(heading.Text).Kind is AgeKind.Total or AgeKind.Unknown;
        var isValues = isTotalOrUnknown || heading.IsTotal || heading.Sex is not null;
        return (isValues || (heading.NamesMeasure && !heading.IsKeyHeading)) && IsNumeric(column);
    }

    private bool IsNumeric(int column) =>
        RowKinds.AreMostlyNumbers(data.Select(row => row[column])) || data.All(row => row[column].IsMissing);

    /// <summary>A merged cell's text covers the empty cells to its right. "Age group" says nothing of them.</summary>
    private string[] Spread(Row row, int width)
    {
        var texts = new string[width];
        var text = "";
        for (var column = 0; column < width; column++)
        {
            var mayCover = column >= header.FirstColumn || Summaries.Contains(column);
            if (mayCover && !row[column].IsEmpty)
            {
                text = Heading.Parse(row[column].Text) is { IsAgeHeading: true, NamesColumn: false }
                    ? ""
                    : row[column].Text;
            }

            texts[column] = text;
        }
        return texts;
    }

    /// <summary>
    /// A column that names no age goes with the ages beside it, to be judged as a row's label would be.
    /// </summary>
    private void Place(int column, int ageCell, string[] levels)
    {
        var age = header.Ages.ElementAtOrDefault(ageCell);
        var holdsFlags = HeadingOf(column).Length == 0 && !IsNumeric(column);
        if (age is null && (holdsFlags || Heading.Parse(HeadingOf(column)).IsNote))
            return;
        if (age is null && (!IsNumeric(column) || IsKeyHeading(HeadingOf(column))))
        {
            KeysOnRight.Add(column);
            return;
        }

        var label = LabelAt(ageCell);
        if (age is null && (IsTotal(label) || IsExpectancy(label) || data.All(row => row[column].IsEmpty)))
            return;

        var series = Series.FindLast(other =>
            other.Levels.SequenceEqual(levels) && (age is null || other.Stem == age.Stem)
        );
        series ??= age is null ? Series[^1] : null;
        if (series is null || (age is not null && series.Columns.ContainsKey(label)))
        {
            series = new AcrossSeries(levels, age!.Stem, column);
            Series.Add(series);
        }
        Add(series, column, ageCell);
    }

    private void Add(AcrossSeries series, int column, int ageCell)
    {
        // Two columns of one label each get a row.
        var label = LabelAt(ageCell);
        while (!series.Columns.TryAdd(label, column))
            label += " ";

        Labels.TryAdd(label, ageCell);
    }

    private string LabelAt(int column)
    {
        var own = header.AgeRow[column];
        return header.Ages.ElementAtOrDefault(column)?.Text ?? (own.IsEmpty ? HeadingOf(column) : own.Text);
    }

    private static bool IsExpectancy(string text) =>
        AgeInHeading.Parse(text)?.Stem == AgeInHeading.ExpectancyStem || Heading.Parse(text).MayBeExpectancy;

    private static bool IsTotal(string text) =>
        AgeLabels.Parse(text).Kind == AgeKind.Total || (Heading.Parse(text).IsTotal && !text.Any(char.IsAsciiDigit));

    private static bool IsKeyHeading(string text) =>
        !text.Any(char.IsAsciiDigit)
        && AgeLabels.Parse(text).Kind == AgeKind.None
        && Heading.Parse(text) is { IsKeyHeading: true } or { IsSexHeading: true };
}

/// <param name="Levels">Its headings on the header's other rows.</param>
/// <param name="Stem">What its headings say besides the age.</param>
internal sealed record AcrossSeries(string[] Levels, string Stem, int FirstColumn)
{
    /// <summary>By label.</summary>
    public Dictionary<string, int> Columns { get; } = [];
}
