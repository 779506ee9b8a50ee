using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Options;

namespace LifeTableApi.Files.Reading.Tables;

/// <summary>Tells apart the tables that stand side by side, by the words above their columns.</summary>
internal static class ColumnKeys
{
    private const int MostSuggested = 3;

    /// <summary>The same sets, each with its key.</summary>
    public static ColumnSet[] TellApart(ColumnSet[] unkeyed, TableQuery query, string? sheet)
    {
        var sets = KeyedByLabels(unkeyed);
        var groups = sets.GroupBy(set => (set.Values.Sex, Key: string.Join('\n', set.Key))).ToArray();
        foreach (var twins in groups.Where(group => group.Count() > 1))
        {
            var columns = twins.Select(set => set.Values).ToArray();
            var differByHeading = DifferByHeading(columns);
            if (!differByHeading && !query.NamesColumns)
                throw Ambiguous(columns, query, sheet);

            foreach (var set in twins)
            {
                var heading = differByHeading ? set.Values.LowestHeading!.Text : set.Values.Description;
                sets[Array.IndexOf(sets, set)] = set with { Key = [.. set.Key, new(TableKey.Heading, heading)] };
            }
        }
        return sets;
    }

    private static ColumnSet[] KeyedByLabels(ColumnSet[] sets)
    {
        var labelsOfSets = Array.ConvertAll(sets, set => set.Values.Labels().ToArray());

        // Words above every column, such as "Rates", tell nothing apart. A year is kept anyway: it may pair two files.
        var telling = labelsOfSets
            .SelectMany(labels => labels)
            .Where(label => label.IsYear || !labelsOfSets.All(labels => labels.Contains(label)))
            .ToHashSet();
        var levels = telling.Where(label => !label.IsYear).Select(label => label.Level).Distinct().Order().ToList();

        return [.. sets.Zip(labelsOfSets, (set, labels) => set with { Key = KeyOf(labels.Where(telling.Contains)) })];

        KeyValuePair<string, string>[] KeyOf(IEnumerable<ColumnLabel> labels) =>
            [.. labels.DistinctBy(NameOf).Select(label => KeyValuePair.Create(NameOf(label), label.Text))];

        string NameOf(ColumnLabel label) => label.IsYear ? TableKey.Year : TableKey.Column(levels.IndexOf(label.Level));
    }

    /// <summary>
    /// "Urban men" and "Rural men" are two tables. Two headings that each name the measure are a choice for the user.
    /// </summary>
    private static bool DifferByHeading(HeadedColumn[] columns) =>
        columns.All(column => column.LowestHeading is { NamesMeasure: false })
        && columns.DistinctBy(column => column.LowestHeading!.Folded).Count() == columns.Length;

    private static FileFaultException Ambiguous(HeadedColumn[] columns, TableQuery query, string? sheet)
    {
        var reason = new FoundTableMessages.ColumnsCompete(
            Array.ConvertAll(columns, column => $"'{column.Description}'"),
            query.MeasureName,
            Remedies.Column(query.Measure, columns[0].Letter)
        );
        var others = columns
            .Skip(1)
            .Take(MostSuggested)
            .Select(column => Remedies.Column(query.Measure, column.Letter));
        return new FileFaultException(FileFaultCode.AmbiguousFile, reason)
        {
            Sheet = sheet,
            Suggestions = [.. others.Select(remedy => new[] { remedy })],
        };
    }
}
