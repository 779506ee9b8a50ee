using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Layout;

/// <summary>What the lines of text above a block say about it. A new line replaces only what it speaks of.</summary>
internal sealed record Titles
{
    private const int MostLevels = 6;

    public Sex? Sex { get; private init; }

    public bool IsTotal { get; private init; }

    public string? Year { get; private init; }

    public double? Per { get; private init; }

    public bool InThousands { get; private init; }

    /// <summary>The nearest line that mentions a measure.</summary>
    public Heading? MeasureLine { get; private init; }

    /// <summary>Other text, outermost first, such as a state and then a municipality.</summary>
    public IReadOnlyList<string> Levels { get; private init; } = [];

    public string Signature => string.Join('\n', [Sex, IsTotal, Year, MeasureLine?.Text, .. Levels]);

    /// <param name="areLevels">False for a sheet's name, which is a key of its own.</param>
    public Titles After(IEnumerable<Heading> lines, bool areLevels = true)
    {
        var titles = this;
        List<string> texts = [];
        foreach (var line in lines.Where(line => !line.IsNote))
        {
            var isTotal = line is { IsTotal: true, IsOnlySexOrYear: true, Sex: null };
            var mentionsMeasure = line.NamesMeasure && !line.Names(Measure.Width);
            titles = titles with
            {
                Sex = isTotal ? null : line.Sex ?? titles.Sex,
                IsTotal = isTotal || (line.Sex is null && titles.IsTotal),
                Year = line.Year ?? titles.Year,
                Per = line.Per ?? titles.Per,
                InThousands = line.InThousands || (!mentionsMeasure && titles.InThousands),
                MeasureLine = mentionsMeasure ? line : titles.MeasureLine,
            };
            if (areLevels && !line.IsOnlySexOrYear)
                texts.Add(line.Text);
        }
        return titles with
        {
            Levels =
            [
                .. Levels.SkipLast(texts.Count).Concat(texts).TakeLast(Levels.Count > 0 ? Levels.Count : MostLevels),
            ],
        };
    }
}
