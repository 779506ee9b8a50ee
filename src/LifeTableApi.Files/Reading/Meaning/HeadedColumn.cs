using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Meaning;

/// <summary>A column, and what its headings say of it. Where they disagree, the lowest is believed.</summary>
/// <param name="Headings">From the top.</param>
internal sealed record HeadedColumn(int Index, HeaderCell[] Headings)
{
    /// <summary>The measure that the user gave it.</summary>
    public Measure? Assigned { get; init; }

    /// <summary>Its letter and headings, as in "B: 2020 / Male".</summary>
    public string Description { get; } = Describe(Index, Headings);

    public Sex? Sex { get; } = Headings.LastOrDefault(cell => cell.Sex is not null)?.Sex;

    public double? Per { get; } = Headings.LastOrDefault(cell => cell.Heading.Per is not null)?.Heading.Per;

    public bool InThousands { get; } = Headings.Any(cell => cell.Heading.InThousands);

    public bool IsTotal { get; } = Headings.Any(cell => cell.Heading.IsTotal);

    public Heading? MeasureHeading { get; } = Headings.LastOrDefault(cell => cell.Heading.NamesMeasure)?.Heading;

    public Heading? LowestHeading => Headings.LastOrDefault()?.Heading;

    public string Letter => CellNames.Letter(Index);

    /// <summary>Whether its headings are those of values: they name a measure or a sex.</summary>
    public bool IsHeadedAsValues => MeasureHeading is not null || Sex is not null;

    /// <summary>How surely it holds the measure.</summary>
    public Certainty CertaintyOf(Measure measure)
    {
        if (Assigned is not null)
            return Assigned == measure ? Certainty.Assigned : Certainty.None;

        return MeasureHeading?.CertaintyOf(measure) ?? Certainty.None;
    }

    /// <summary>Whether an option that gives this name means this column.</summary>
    public bool IsNamed(string name) => ColumnNames.Match(name, Index, Headings.Select(cell => cell.Heading.Text));

    /// <summary>Years, places and other words above it that may tell its table from those beside it.</summary>
    public IEnumerable<ColumnLabel> Labels()
    {
        foreach (var (level, heading, sex) in Headings)
        {
            if (heading.Year is { } year)
                yield return new ColumnLabel(level, year, IsYear: true);

            var isUnderstood = heading.NamesMeasure || sex is not null || heading.Per is not null;
            if (!isUnderstood && heading.Folded != heading.Year)
                yield return new ColumnLabel(level, heading.Text, IsYear: false);
        }
    }

    private static string Describe(int index, HeaderCell[] headings)
    {
        var letter = CellNames.Letter(index);
        var texts = headings.Select(cell => cell.Heading.Text.ReplaceLineEndings(" "));
        return headings.Length == 0 ? letter : $"{letter}: {string.Join(" / ", texts)}";
    }
}

/// <param name="Level">The header's row that it is on.</param>
internal readonly record struct ColumnLabel(int Level, string Text, bool IsYear);
