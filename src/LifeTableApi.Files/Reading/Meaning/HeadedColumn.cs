using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Meaning;

/// <summary>A column, and what its headings say of it. Where they disagree, the lowest is believed.</summary>
/// <param name="Headings">From the top.</param>
/// <param name="Sources">The file's own columns that its cells came from, if they were moved.</param>
internal sealed record HeadedColumn(int Index, HeaderCell[] Headings, int[]? Sources = null)
{
    /// <summary>The measure that the user gave it.</summary>
    public Measure? Assigned { get; init; }

    /// <summary>Its letter and headings, as in "B: 2020 / Male".</summary>
    public string Description { get; } = Describe(OwnIndex(Index, Sources), Headings);

    public Sex? Sex { get; } = Headings.LastOrDefault(cell => cell.Sex is not null)?.Sex;

    public double? Per { get; } = Headings.LastOrDefault(cell => cell.Heading.Per is not null)?.Heading.Per;

    public bool InThousands { get; } = Headings.Any(cell => cell.Heading.InThousands);

    public bool IsTotal { get; } = Headings.Any(cell => cell.Heading.IsTotal);

    public Heading? MeasureHeading { get; } = MeasureHeadingAmong(Headings);

    /// <summary>A letter such as the F of "1949/51 F", which its neighbours did not settle.</summary>
    public string? SexLetter { get; } =
        Headings.Select(cell => cell.Heading.SexLetter).LastOrDefault(letter => letter is not null);

    public bool IsUnknownSex { get; } = Headings.Any(cell => cell.IsUnknownSex);

    /// <summary>Headed only "Value", as in a long download.</summary>
    public bool IsPlainValue => MeasureHeading is null && LowestHeading is { IsValueHeading: true };

    public Heading? LowestHeading => Headings.LastOrDefault()?.Heading;

    /// <summary>The file's own.</summary>
    public string Letter => CellNames.Letter(OwnIndex(Index, Sources));

    /// <summary>Whether its headings are those of values: they name a measure or a sex.</summary>
    public bool IsHeadedAsValues => MeasureHeading is not null || Sex is not null || IsUnknownSex || IsPlainValue;

    /// <summary>How surely it holds the measure.</summary>
    public Certainty CertaintyOf(Measure measure)
    {
        if (Assigned is not null)
            return Assigned == measure ? Certainty.Assigned : Certainty.None;

        return MeasureHeading?.CertaintyOf(measure) ?? Certainty.None;
    }

    /// <summary>Whether an option that gives this name means this column.</summary>
    public bool IsNamed(string name) =>
        (Sources ?? [Index]).Any(own => ColumnNames.Match(name, own, Headings.Select(cell => cell.Heading.Text)));

    /// <summary>Years, places and other words above it that may tell its table from those beside it.</summary>
    public IEnumerable<ColumnLabel> Labels()
    {
        foreach (var (level, heading, sex) in Headings)
        {
            if (heading.Year is { } year)
                yield return new ColumnLabel(level, year, IsYear: true);

            var isUnderstood =
                heading.NamesMeasure
                || sex is not null
                || heading.Per is not null
                || (heading.IsUnit && MeasureHeading is not null);
            if (!isUnderstood && heading.Folded != heading.Year)
                yield return new ColumnLabel(level, heading.Text, IsYear: false);
        }
    }

    /// <summary>
    /// The lowest that names a measure. A unit yields to the heading above it: "rate" under "qx" is no mx. Under
    /// "Deaths" it does tell the rates from the counts.
    /// </summary>
    private static Heading? MeasureHeadingAmong(HeaderCell[] headings)
    {
        var naming = headings.Select(cell => cell.Heading).Where(heading => heading.NamesMeasure).ToList();
        if (naming is [.., var above, { IsUnit: true }] && (above.HasSymbol || !NamesCount(above)))
            return above;

        return naming.LastOrDefault();
    }

    private static int OwnIndex(int index, int[]? sources) => sources is [var first, ..] ? first : index;

    private static bool NamesCount(Heading heading) =>
        heading.Names(Measure.Deaths) || heading.Names(Measure.Population);

    private static string Describe(int index, HeaderCell[] headings)
    {
        var letter = CellNames.Letter(index);
        var texts = headings.Select(cell => cell.Heading.Text.ReplaceLineEndings(" "));
        return headings.Length == 0 ? letter : $"{letter}: {string.Join(" / ", texts)}";
    }
}

/// <param name="Level">The header's row that it is on.</param>
internal readonly record struct ColumnLabel(int Level, string Text, bool IsYear);
