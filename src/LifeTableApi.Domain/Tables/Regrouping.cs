using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.Tables;

/// <summary>Moves a table to other ages, keeping its survivors and its life expectancy.</summary>
public static class Regrouping
{
    /// <summary>The ages in both grids, from the later first age.</summary>
    public static AgeGrid CommonAges(AgeGrid first, AgeGrid second)
    {
        var firstAge = Math.Max(first.FirstAge, second.FirstAge);
        var shared = first.Ages.Intersect(second.Ages);
        return new AgeGrid(shared.Union([firstAge]).Order());
    }

    public static LifeTable Onto(LifeTable table, AgeGrid ages, WarningLog warnings)
    {
        var given = table.Ages;
        if (ages.FirstAge < given.FirstAge)
        {
            throw new NoAnswerException(
                NoAnswerCode.AgesNotCovered,
                new TableMessages.AgeBeforeTable(given.FirstAge, ages.FirstAge)
            );
        }

        if (ages.OpenAge > given.OpenAge)
        {
            warnings.Add(WarningCode.TableExtended, given.OpenAge, new TableMessages.TableExtended(given.OpenAge));
            table = OpenGroupTail.Extend(table, ages.OpenAge);
        }

        if (!table.Ages.Contains(ages))
        {
            var firstNewAge = ages.Ages.First(age => !table.Ages.Contains(age));
            warnings.Add(WarningCode.GroupsSplit, firstNewAge, new TableMessages.GroupsSplit(firstNewAge));
            table = GroupSplitting.Split(table, ages, warnings);
        }

        return table.Merge(ages);
    }
}
