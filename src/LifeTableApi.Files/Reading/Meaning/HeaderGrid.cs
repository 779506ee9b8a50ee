using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Meaning;

/// <summary>One column's heading on one row of a header.</summary>
/// <param name="Level">The header's row, from 0 at the top.</param>
/// <param name="Sex">The sex that it means beside its neighbours.</param>
internal sealed record HeaderCell(int Level, Heading Heading, Sex? Sex)
{
    /// <summary>Such as "Not stated", beside "Male" and "Female".</summary>
    public bool IsUnknownSex { get; init; }
}

/// <summary>Gives each column all the headings above it, from a header of any number of rows.</summary>
internal static class HeaderGrid
{
    /// <summary>For each column of the sheet, its headings from the top.</summary>
    public static HeaderCell[][] Of(IReadOnlyList<Row> header, SheetProfile profile)
    {
        var width = header.Select(row => row.Cells.Length).Append(profile.Columns.Count).Max();
        var levels = MergedHeadings.Spread(header, width, profile).Select(ReadLevel).ToArray();

        var columns = new HeaderCell[width][];
        for (var column = 0; column < width; column++)
            columns[column] = [.. levels.Select(level => level[column]).OfType<HeaderCell>()];

        return columns;
    }

    /// <summary>Null for each empty cell.</summary>
    private static HeaderCell?[] ReadLevel(string[] row, int level)
    {
        var texts = row.Where(text => text.Length > 0).Distinct().ToArray();
        var headings = Array.ConvertAll(texts, Heading.Parse);

        var letters = Array.ConvertAll(headings, LetterOf);

        // One letter alone is more likely a symbol.
        var hasSexLetters =
            letters.Distinct().Count(letter => SexLetters.Read(letter, letters) is Sex.Male or Sex.Female) >= 2;
        var isBySex = hasSexLetters || headings.Any(heading => heading.Sex is Sex.Male or Sex.Female);

        var cells = headings.ToDictionary(
            heading => heading.Text,
            heading => new HeaderCell(level, heading, SexOf(heading))
            {
                IsUnknownSex = isBySex && heading.MayBeUnknownSex,
            }
        );
        return Array.ConvertAll(row, cells.GetValueOrDefault);

        Sex? SexOf(Heading heading)
        {
            var letter = hasSexLetters ? SexLetters.Read(LetterOf(heading), letters) : null;
            Sex? total = isBySex && heading.IsTotal ? Sex.Both : null;
            return heading.Sex ?? letter ?? total;
        }
    }

    private static string LetterOf(Heading heading) => heading.SexLetter ?? heading.Text;
}
