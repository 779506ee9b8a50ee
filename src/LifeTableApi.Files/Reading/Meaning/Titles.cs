using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Meaning;

/// <summary>What the lines of text above a block say about it. A new line replaces only what it speaks of.</summary>
internal sealed record Titles
{
    private const int MostLevels = 6;

    public Sex? Sex { get; private init; }

    public bool IsTotal { get; private init; }

    /// <summary>The F of a line such as "1949/51 F".</summary>
    public string? SexLetter { get; private init; }

    /// <summary>A label such as "Not stated", where it follows a block that was labelled by its sex.</summary>
    public string? UnknownSex { get; private init; }

    public string? Year { get; private init; }

    public double? Per { get; private init; }

    public bool InThousands { get; private init; }

    /// <summary>The nearest line that names a measure.</summary>
    public Heading? MeasureLine { get; private init; }

    /// <summary>Other text, outermost first, such as a state and then a municipality.</summary>
    public IReadOnlyList<string> Levels { get; private init; } = [];

    /// <summary>All that tells one block from another, as one text.</summary>
    public string Signature =>
        string.Join('\n', [Sex, SexLetter, UnknownSex, IsTotal, Year, MeasureLine?.Text, .. Levels]);

    /// <summary>Whether the last line was about sex alone.</summary>
    private bool EndsOnSex { get; init; }

    /// <summary>A sheet's name is its outermost title. It makes no level, being a key of its own.</summary>
    public static Titles OfSheet(string? name)
    {
        var none = new Titles();
        return name is null ? none : none.After([Heading.Parse(name)]) with { Levels = [] };
    }

    public Titles After(IEnumerable<Heading> lines)
    {
        var titles = this;
        List<string> levels = [];
        foreach (var line in lines.Where(line => !line.IsNote))
        {
            if (titles.EndsOnSex && line.MayBeUnknownSex)
            {
                titles = titles.WithoutSex() with { UnknownSex = line.Text };
                continue;
            }

            titles = titles.WithSexOf(line).WithMeasureOf(line) with
            {
                Year = line.Year ?? titles.Year,
                EndsOnSex = line.IsOnlySexOrYear && (line.Sex is not null || titles.EndsOnSex),
            };
            if (!line.IsOnlySexOrYear)
                levels.Add(line.Text);
        }
        return titles with { Levels = WithInnermost(levels) };
    }

    private Titles WithSexOf(Heading line)
    {
        if (line.Sex is not null)
            return WithoutSex() with { Sex = line.Sex };
        if (line.SexLetter is { } letter)
            return WithoutSex() with { SexLetter = letter };
        if (line.IsTotal && line.IsOnlySexOrYear)
            return WithoutSex() with { IsTotal = true };

        return this;
    }

    private Titles WithoutSex() => this with { Sex = null, SexLetter = null, UnknownSex = null, IsTotal = false };

    private Titles WithMeasureOf(Heading line)
    {
        var per = line.Per ?? Per;

        // A population in thousands says nothing of the deaths below it.
        if (line.NamesMeasure && !line.Names(Measure.Width))
            return this with { Per = per, InThousands = line.InThousands, MeasureLine = line };

        return this with
        {
            Per = per,
            InThousands = InThousands || line.InThousands,
        };
    }

    /// <summary>New levels replace as many of the innermost. The first block that has any fixes their number.</summary>
    private string[] WithInnermost(List<string> levels)
    {
        var depth = Levels.Count > 0 ? Levels.Count : MostLevels;
        return [.. Levels.SkipLast(levels.Count).Concat(levels).TakeLast(depth)];
    }
}
