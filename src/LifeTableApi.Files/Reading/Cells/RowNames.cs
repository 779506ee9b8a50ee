using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Cells;

/// <summary>R writes a name at the start of each row, and no heading above those names.</summary>
internal static class RowNames
{
    private const int RowsTried = 300;
    private const int FewestDataRows = 2;

    /// <summary>Null unless the first row is a header that lacks that cell.</summary>
    public static int? ShortHeaderRow(string sample, TextLayout layout)
    {
        var rows = TextRows.OfSample(sample, layout).Take(RowsTried).ToList();
        if (rows is not [var header, .. var data] || data.Count < FewestDataRows)
            return null;

        var isOneShort = data.All(row => row.Cells.Length == header.Cells.Length + 1);
        if (!isOneShort || header.Cells.Any(cell => cell.IsEmpty))
            return null;

        var namesDiffer = data.DistinctBy(row => row[0].Text).Count() == data.Count;
        return namesDiffer && LacksFirstHeading(header, data, sample) ? header.Number : null;
    }

    /// <summary>A header can as well be short of its last cell, or be a title.</summary>
    private static bool LacksFirstHeading(Row header, List<Row> data, string sample)
    {
        var ageHeading = Array.FindIndex(header.Cells, cell => Heading.Parse(cell.Text).IsAgeHeading);
        if (ageHeading >= 0)
        {
            return StartsAtBirth(data, ageHeading + 1)
                && (AreRowNumbers(data) || RepeatsAges(data) || !StartsAtBirth(data, ageHeading));
        }

        // Without such a heading, the names are the ages, or R's quotes show whose file it is.
        var isQuoted = sample.StartsWith('"') && sample.Contains($"\n\"{data[0][0].Text}\"", StringComparison.Ordinal);
        return isQuoted && header.Cells.Length > 1;
    }

    private static bool StartsAtBirth(List<Row> data, int column)
    {
        var labels = data.ConvertAll(row => AgeLabels.Parse(row[column].Text));
        var holdsAges = labels.Count(label => label.IsAge) > data.Count / 2;
        return holdsAges && labels.Exists(label => label is { IsAge: true, Start: 0 });
    }

    /// <summary>They skip where rows were filtered out, but are never 0, as a first age is.</summary>
    private static bool AreRowNumbers(List<Row> data) =>
        data.All(row => int.TryParse(row[0].Text, out var number) && number > 0);

    private static bool RepeatsAges(List<Row> data) => data.All(row => row[0].Text == row[1].Text);
}
