using LifeTableApi.Domain.Closing;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Construction;

/// <summary>Lowers the open age of a table of counts, until the open group has a rate that can be inverted.</summary>
internal sealed class UsableAges(AgeGrid ages, IReadOnlyList<double> deaths, IReadOnlyList<double> population)
{
    // With fewer deaths, chance alone moves 1 / m by a third or more.
    private const int FewestOpenDeaths = 10;

    public AgeGrid Find(bool mergesThin, WarningLog warnings)
    {
        var withData = LastWithData();
        var open = mergesThin ? AfterMergingThin(withData) : withData;
        if (open == ages.Open)
            return ages;
        if (open == 0)
        {
            throw new NoAnswerException(
                NoAnswerCode.NoDeaths,
                new ConstructionMessages.NoCountsAfterFirstGroup(ages[1])
            );
        }

        Message reason =
            withData < ages.Open
                ? new ConstructionMessages.OldestGroupsMerged(ages[open], ages.OpenAge)
                : new ConstructionMessages.ThinOpenGroupMerged(ages.OpenAge, deaths[^1], ages[open]);
        warnings.Add(WarningCode.OpenGroupMerged, ages[open], reason);
        return new AgeGrid(ages.Ages[..(open + 1)]);
    }

    /// <summary>Every closed group needs people, and the open one deaths too.</summary>
    private int LastWithData()
    {
        var open = Enumerable.Range(0, ages.Count).FirstOrDefault(i => population[i] == 0, ages.Open);
        while (open > 0 && (DeathsFrom(open) == 0 || PeopleFrom(open) == 0))
            open--;

        return open;
    }

    /// <summary>
    /// Too few deaths by chance give a huge 1 / m, and too many do little harm. So younger groups are taken in only
    /// where they raise the rate: merging for its own sake adds the bias of L = l / m, which grows as the open age
    /// falls.
    /// </summary>
    private int AfterMergingThin(int open)
    {
        bool MayMergeBelow(int group) =>
            group > 0 && DeathsFrom(group) < FewestOpenDeaths && ages[group - 1] >= OpenGroupEstimate.YoungestOpenAge;

        var best = open;
        for (var group = open; MayMergeBelow(group); group--)
        {
            if (RateFrom(group - 1) > RateFrom(best))
                best = group - 1;
        }
        return best;
    }

    private double DeathsFrom(int group) => deaths.Skip(group).Sum();

    private double PeopleFrom(int group) => population.Skip(group).Sum();

    private double RateFrom(int group) => DeathsFrom(group) / PeopleFrom(group);
}
