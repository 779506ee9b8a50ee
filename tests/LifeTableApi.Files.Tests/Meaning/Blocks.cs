using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Vocabulary;
using static LifeTableApi.Files.Tests.Regions.Grid;

namespace LifeTableApi.Files.Tests.Meaning;

internal static class Blocks
{
    /// <summary>A block under a header of one row: any key columns, then "Age", then numbers.</summary>
    public static Block Under(string header, params string[] titles)
    {
        var headings = header.Split('|');
        var ageColumn = Array.IndexOf(headings, "Age");
        var key = new ColumnProfile
        {
            Texts = ["a", "b"],
            LooksLikeKey = true,
            CouldBeKey = true,
        };
        var numbers = new ColumnProfile { IsNumeric = true };
        var profile = new SheetProfile
        {
            AgeColumn = ageColumn,
            FirstValueColumn = ageColumn + 1,
            Columns = [.. headings.Select((_, column) => column < ageColumn ? key : numbers)],
        };

        var roles = ColumnClassifier.Classify(Rows(header), profile, new ReadOptions());
        return new Block(new Sheet(Name: null, Rows: []), profile, roles, TitlesOf(titles));
    }

    public static Titles TitlesOf(params string[] lines) => new Titles().After(lines.Select(Heading.Parse));
}
