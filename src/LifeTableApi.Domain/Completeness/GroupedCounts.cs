using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Completeness;

/// <summary>The counts on one grid, with any omission restored. Deaths and migrants are those of a mean year.</summary>
/// <param name="Second">With one census, the first again.</param>
/// <param name="Interval">t, the years between the censuses. With one, 0.</param>
internal sealed record GroupedCounts(
    Sex Sex,
    AgeGrid Ages,
    double[] First,
    double[] Second,
    double[] Deaths,
    double[] Migrants,
    double Interval
)
{
    /// <summary>The ages that have a point: 5 to the last closed group. Point i belongs to group i + 1.</summary>
    public int[] PointAges => [.. Ages.Ages[1..^1]];

    /// <summary>In the groups of the corrected table.</summary>
    public static GroupedCounts Of(Registration data, WarningLog warnings)
    {
        var groups = Registration.GroupsOf(data.Ages, data.OpenAge);
        RequireUsable(data, groups);
        if (groups.Count < data.Ages.Count)
            warnings.Add(WarningCode.GroupsMerged, age: null, new CompletenessMessages.CountsMerged(groups.OpenAge));

        var first = Restored(data.First, "first", data.Ages, warnings);
        var second = data.Second is null ? first : Restored(data.Second.Count, "second", data.Ages, warnings);
        var deaths = YearlyDeaths(data, warnings);
        var migrants = (data.Second?.NetMigrants ?? new double[data.Ages.Count]).Select(net => net / data.Years);
        var interval = data.Second?.Interval ?? 0;

        var given = new GroupedCounts(data.Sex, data.Ages, first, second, deaths, [.. migrants], interval);
        var grouped = given.Onto(groups);
        groups.Require(grouped.First, "first", people => people > 0);
        groups.Require(grouped.Second, "second", people => people > 0);
        return grouped;
    }

    /// <summary>X(x+): a column's sum from one group through the open one.</summary>
    public static double From(int group, double[] column) => column.Skip(group).Sum();

    /// <summary>The geometric mean, which is the population midway if it grows at a steady rate.</summary>
    public static double Midway(double first, double second) => Math.Sqrt(first) * Math.Sqrt(second);

    public GroupedCounts InFiveYearGroups() => Onto(AgeGrid.FiveYear(Ages.OpenAge));

    /// <summary>E(x): the person-years lived in each group in a mean year.</summary>
    public double[] Exposure() => Vectors.Of(Ages.Count, group => Midway(First[group], Second[group]));

    private GroupedCounts Onto(AgeGrid groups) =>
        this with
        {
            Ages = groups,
            First = Ages.Sum(First, groups),
            Second = Ages.Sum(Second, groups),
            Deaths = Ages.Sum(Deaths, groups),
            Migrants = Ages.Sum(Migrants, groups),
        };

    private static void RequireUsable(Registration data, AgeGrid groups)
    {
        var opensInRange = groups.OpenAge is >= Registration.LowestOpenAge and <= Registration.HighestOpenAge;
        if (!opensInRange || !data.Ages.Contains(groups))
            throw new ArgumentException("The ages must hold 0, 5, 10… to an open age from 65 to 95.", nameof(data));
        if (data.Second is { Interval: not > 0 })
            throw new ArgumentException("The second census must come after the first.", nameof(data));

        data.Ages.Require(data.Deaths, "deaths", deaths => deaths >= 0);
        data.Ages.Require(data.Second?.NetMigrants, "netMigrants", double.IsFinite);
    }

    private static double[] YearlyDeaths(Registration data, WarningLog warnings)
    {
        new CountOptions { UnknownAgeDeaths = data.UnknownAgeDeaths }.Report(warnings);

        var known = data.Deaths.Sum();
        double WithUnknown(double deaths) => deaths > 0 ? deaths + deaths / known * data.UnknownAgeDeaths : 0;

        return [.. data.Deaths.Select(deaths => WithUnknown(deaths) / data.Years)];
    }

    /// <summary>Omission = (true − counted) / true.</summary>
    private static double[] Restored(CensusCount census, string name, AgeGrid ages, WarningLog warnings)
    {
        ages.Require(census.Population, name, people => people >= 0);
        ages.Require(census.Omission, "omission", share => share < 1);
        if (census.Omission is not { } omission || omission.All(share => share == 0))
            return [.. census.Population];

        double[] restored = [.. census.Population.Zip(omission, (counted, missed) => counted / (1 - missed))];
        var message = new CompletenessMessages.OmissionRestored(census.Population.Sum(), restored.Sum());
        warnings.Add(WarningCode.CountsAdjusted, age: null, new CommonMessages.AboutPart(name, message));
        return restored;
    }
}
