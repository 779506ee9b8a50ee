using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Writing;

namespace LifeTableApi.Results;

/// <summary>The counts that a table was made from, as they were given, for a publication to print beside it.</summary>
/// <param name="Age">Their own groups, which smoothing or a closure may have changed in the table.</param>
internal sealed record InputCounts(int?[]? Age)
{
    public double?[]? Population { get; init; }

    public double?[]? Deaths { get; init; }

    public double?[]? FirstCensus { get; init; }

    public double?[]? SecondCensus { get; init; }

    /// <summary>
    /// Each count is added to the group in which it starts, and a group in which none starts has NaN.
    /// There are no columns if the two sets of groups cut across each other.
    /// </summary>
    public IEnumerable<KeyValuePair<string, double[]>> ColumnsOn(AgeGrid groups)
    {
        int[] ages = [.. Age!.Select(age => age!.Value)];
        var rows = Array.ConvertAll(ages, age => groups.Ages.Count(start => start <= age) - 1);
        if (rows.Any(row => row < 0 || !ages.Contains(groups[row])))
            yield break;

        (string Name, double?[]? Counts)[] all =
        [
            (PrintColumns.Population, Population),
            (PrintColumns.Deaths, Deaths),
            (PrintColumns.FirstCensus, FirstCensus),
            (PrintColumns.SecondCensus, SecondCensus),
        ];
        foreach (var (name, counts) in all.Where(column => column.Counts is not null))
        {
            var byRow = rows.Zip(counts!).ToLookup(count => count.First, count => count.Second ?? 0);
            var sums = Enumerable
                .Range(0, groups.Count)
                .Select(row => byRow.Contains(row) ? byRow[row].Sum() : double.NaN);
            yield return new(name, [.. sums]);
        }
    }
}
