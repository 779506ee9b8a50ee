using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Files.Reading;

/// <summary>Two series of counts, such as deaths and population, added up into the age groups that they share.</summary>
/// <param name="LastGroupEnd">Where the last group ends, when either series stops short of an open group.</param>
public sealed record CommonGroups(
    AgeSeries First,
    AgeSeries Second,
    int[] Ages,
    double?[] FirstValues,
    double?[] SecondValues,
    int? LastGroupEnd
)
{
    public static CommonGroups Of(AgeSeries first, AgeSeries second, WarningLog warnings)
    {
        // Deaths that stop at 90 must not be set against people of 90 and over.
        var end = new[] { first.LastGroupEnd, second.LastGroupEnd }.Min();
        if (
            end is not { } stop
            || !new[] { first, second }.All(series => series.Ages.Contains(stop) || series.LastGroupEnd == stop)
        )
        {
            end = null;
        }
        foreach (var series in new[] { first, second })
        {
            if (end is not null && Array.IndexOf(series.Ages, end.Value) is > 0 and var index)
                series.Keep(index);
        }

        int[] ages = [.. first.Ages.Intersect(second.Ages)];
        if (first.Ages[0] != second.Ages[0] || ages.Length < 2)
        {
            throw first.Fault(
                FileFaultCode.BadAges,
                [first.AgeCell(0)],
                $"The two inputs have no common age groups from their start: one has {first.Ages.Take(4)}… and the other {second.Ages.Take(4)}….",
                $"Las dos entradas no tienen grupos de edad comunes desde su inicio: una tiene {first.Ages.Take(4)}… y la otra {second.Ages.Take(4)}…."
            );
        }
        if (ages.Length < Math.Max(first.Ages.Length, second.Ages.Length))
        {
            warnings.Add(
                WarningCode.GroupsMerged,
                null,
                $"The two inputs have different age groups. They were added up into the {ages.Length} that they share, to {ages[^1]}+.",
                $"Las dos entradas tienen grupos de edad distintos. Se sumaron en los {ages.Length} que comparten, hasta {ages[^1]}+."
            );
        }
        return new(first, second, ages, Sum(first, ages), Sum(second, ages), end);
    }

    public string? FirstCell(int group) => CellOf(First, group);

    public string? SecondCell(int group) => CellOf(Second, group);

    private static double?[] Sum(AgeSeries series, int[] ages)
    {
        // A negative count could hide in a sum.
        if (Array.FindIndex(series.Values, count => count < 0) is >= 0 and var i)
        {
            throw series.Fault(
                FileFaultCode.BadCell,
                [series.ValueCell(i)],
                $"{series.ValueCell(i)}, at age {series.Ages[i]}, is {series.Values[i]}. A count can't be negative.",
                $"{series.ValueCell(i)}, a la edad {series.Ages[i]}, es {series.Values[i]}. Un recuento no puede ser negativo."
            );
        }
        return Array.ConvertAll(
            new AgeGrid(series.Ages).Sum(Array.ConvertAll(series.Values, count => count!.Value), new(ages)),
            sum => (double?)sum
        );
    }

    private string? CellOf(AgeSeries series, int group) =>
        (uint)group < Ages.Length ? series.ValueCell(Array.IndexOf(series.Ages, Ages[group])) : null;
}
