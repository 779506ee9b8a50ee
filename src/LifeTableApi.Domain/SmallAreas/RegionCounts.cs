using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.SmallAreas;

/// <summary>A region's tables gathered into areas, on the ages at which each sex has people somewhere.</summary>
internal sealed class RegionCounts
{
    private readonly Dictionary<string, Area> areaByName = [];

    /// <param name="oldestAge">No group may start later.</param>
    public RegionCounts(AgeGrid given, IReadOnlyList<AreaCounts> tables, int oldestAge)
    {
        Sexes = [.. tables.Select(table => table.Sex).Distinct().Order()];
        Ages = WithPeople(given, tables, oldestAge);
        foreach (var ofArea in tables.GroupBy(table => table.Name))
        {
            var deaths = new double[Sexes.Length * Ages.Count];
            var exposure = new double[deaths.Length];
            foreach (var table in ofArea)
            {
                var people = given.Sum(table.Exposure, Ages);
                AmongPeople(given.Sum(table.Deaths, Ages), people).CopyTo(deaths.AsSpan(CellsOf(table.Sex)));
                people.CopyTo(exposure.AsSpan(CellsOf(table.Sex)));
            }
            areaByName[ofArea.Key] = new Area(ofArea.Key, deaths, exposure);
        }
    }

    public AgeGrid Ages { get; }

    public Sex[] Sexes { get; }

    public IReadOnlyList<Area> Areas => [.. areaByName.Values];

    public Area AreaOf(AreaCounts table) => areaByName[table.Name];

    public Range CellsOf(Sex sex)
    {
        var start = Array.IndexOf(Sexes, sex) * Ages.Count;
        return start..(start + Ages.Count);
    }

    /// <summary>Says which of a table's deaths were moved by <see cref="AmongPeople"/>.</summary>
    public void WarnOfMovedDeaths(AgeGrid given, AreaCounts table, WarningLog warnings)
    {
        var deaths = given.Sum(table.Deaths, Ages);
        var people = given.Sum(table.Exposure, Ages);
        var moved = Ages.AgesWhere(group => deaths[group] > 0 && people[group] == 0);
        if (moved.Length > 0)
            warnings.Add(WarningCode.CountsAdjusted, moved[0], new AreaMessages.DeathsMoved(moved));
    }

    /// <summary>
    /// A village's only centenarian may die before the middle of the year. Such deaths go to the nearest group with
    /// people.
    /// </summary>
    private static double[] AmongPeople(double[] deaths, double[] people)
    {
        var withPeople = Enumerable.Range(0, people.Length).Where(group => people[group] > 0).ToArray();
        if (withPeople.Length == 0 || withPeople.Length == people.Length)
            return deaths;

        var moved = new double[deaths.Length];
        foreach (var (group, count) in deaths.Index())
            moved[withPeople.MinBy(other => Math.Abs(other - group))] += count;

        return moved;
    }

    /// <summary>A group with nobody in any area joins the one before it.</summary>
    private AgeGrid WithPeople(AgeGrid given, IReadOnlyList<AreaCounts> tables, int oldestAge)
    {
        bool HasPeople(int group) =>
            Sexes.All(sex => tables.Any(table => table.Sex == sex && table.Exposure[group] > 0));

        var kept = given.AgesWhere(group => HasPeople(group) && given[group] <= oldestAge);
        if (Sexes.Length == 0 || kept.Length < 2)
            throw new NoAnswerException(NoAnswerCode.AgesNotCovered, new AreaMessages.TooFewGroups());

        return new AgeGrid([given.FirstAge, .. kept[1..]]);
    }
}
