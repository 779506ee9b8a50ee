using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Layout;

/// <summary>A column of numbers, and what its headings say of them.</summary>
/// <param name="Assigned">The measure that the user gave it.</param>
internal sealed record ValueColumn(int Index, HeaderCell[] Headings, Measure? Assigned)
{
    public string Description { get; } = Describe(Index, Headings);

    public Sex? Sex { get; } = Headings.LastOrDefault(cell => cell.Sex is not null)?.Sex;

    public double? Per { get; } = Headings.LastOrDefault(cell => cell.Heading.Per is not null)?.Heading.Per;

    public bool InThousands { get; } = Headings.Any(cell => cell.Heading.InThousands);

    public bool IsTotal { get; } = Headings.Any(cell => cell.Heading.IsTotal);

    /// <summary>The lowest heading that names a measure.</summary>
    public Heading? MeasureHeading { get; } = Headings.LastOrDefault(cell => cell.Heading.NamesMeasure)?.Heading;

    public static string Describe(int index, HeaderCell[] headings) =>
        headings.Length == 0
            ? CellNames.Letter(index)
            : $"{CellNames.Letter(index)}: {string.Join(" / ", headings.Select(cell => cell.Heading.Text.ReplaceLineEndings(" ")))}";

    public int Names(Measure measure) =>
        Assigned is { } given
            ? (given == measure ? (int)Certainty.Assigned : 0)
            : (int?)MeasureHeading?.CertaintyOf(measure) ?? 0;

    /// <summary>Years, places and other words above it that may tell its table from those beside it.</summary>
    public IEnumerable<(int Level, bool IsYear, string Text)> Labels()
    {
        foreach (var (level, heading, sex) in Headings)
        {
            if (heading.Year is { } year)
                yield return (level, true, year);
            if (!heading.NamesMeasure && sex is null && heading.Year != heading.Folded && heading.Per is null)
                yield return (level, false, heading.Text);
        }
    }
}

/// <summary>The columns that make one table of each run of rows.</summary>
internal sealed record ColumnSet(
    KeyValuePair<string, string>[] Key,
    ValueColumn Values,
    ValueColumn? Ax,
    ValueColumn? Width,
    bool IsLabelled
);
