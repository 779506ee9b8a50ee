using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;

namespace LifeTableApi.Domain.SmallAreas;

/// <summary>
/// Finds the rows that would spoil the others' fit: one faulty area widens the spread allowed to all.
/// </summary>
internal static class Screening
{
    // Deaths are beyond belief when they miss their expectation both by this factor and by this many standard
    // deviations.
    private const double LargestFactor = 3;
    private const double LargestDeviations = 5;

    // A total's people agree with its parts' in every cell within this share, which passes rounding and not
    // coincidence.
    private const double TotalTolerance = 0.002;

    // With fewer areas there is no telling which one is wrong.
    private const int FewestToCompare = 3;

    /// <summary>The reason for each area that is set aside, by its name.</summary>
    public static Dictionary<string, Message> SetAside(IReadOnlyList<Area> areas)
    {
        Dictionary<string, Message> aside = [];
        List<Area> Left() => [.. areas.Where(area => !aside.ContainsKey(area.Name))];

        foreach (var area in areas.Where(area => area.TotalExposure == 0))
            aside[area.Name] = new AreaMessages.NoPeople(area.Name, area.TotalDeaths);

        // Subtotals first, and then the totals above them.
        while (Totals(Left()) is { Count: > 0 } totals)
        {
            foreach (var area in totals)
                aside[area.Name] = new AreaMessages.IsTotal(area.Name);
        }

        // Again after each pass, since a large faulty area hides smaller ones.
        while (BeyondBelief(Left()) is { Count: > 0 } faulty)
        {
            foreach (var (area, expected) in faulty)
                aside[area.Name] = new AreaMessages.DeathsBeyondBelief(area.Name, area.TotalDeaths, expected);
        }
        return aside;
    }

    /// <summary>
    /// The areas whose people are those of all the others, or of two or more rows just before or after them.
    /// </summary>
    private static List<Area> Totals(List<Area> areas)
    {
        var before = new double[areas.Count + 1];
        for (var i = 0; i < areas.Count; i++)
            before[i + 1] = before[i] + areas[i].TotalExposure;

        int NearestRow(double peopleBefore)
        {
            var found = Array.BinarySearch(before, peopleBefore);
            var next = Math.Clamp(found >= 0 ? found : ~found, 1, areas.Count);
            return peopleBefore - before[next - 1] < before[next] - peopleBefore ? next - 1 : next;
        }

        bool IsTotal(Area area, int i)
        {
            var following = (i + 1)..Math.Max(i + 1, NearestRow(before[i + 1] + area.TotalExposure));
            var preceding = Math.Min(i, NearestRow(before[i] - area.TotalExposure))..i;
            var isHalfOfAll = IsNear(2 * area.TotalExposure, before[^1]);
            return IsSumOf(area, areas[following])
                || IsSumOf(area, areas[preceding])
                || (isHalfOfAll && IsSumOf(area, [.. areas[..i], .. areas[(i + 1)..]]));
        }

        return [.. areas.Where(IsTotal)];
    }

    /// <summary>
    /// Made-up or rounded populations can add up by chance, so the deaths must too. A total may hold some of no known
    /// area.
    /// </summary>
    private static bool IsSumOf(Area total, List<Area> parts)
    {
        const double UnplacedDeaths = 0.05;

        if (parts.Count < 2 || !IsNear(total.TotalExposure, parts.Sum(part => part.TotalExposure)))
            return false;

        var people = Area.Sum(parts, part => part.Exposure);
        var deaths = Area.Sum(parts, part => part.Deaths);
        var holdsTheirDeaths = total.Deaths.Zip(deaths).All(cell => cell.First >= cell.Second * (1 - TotalTolerance));
        return holdsTheirDeaths
            && total.TotalDeaths <= deaths.Sum() * (1 + UnplacedDeaths)
            && total.Exposure.Zip(people, IsNear).All(near => near);
    }

    private static bool IsNear(double one, double other) =>
        Math.Abs(one - other) <= TotalTolerance * Math.Max(one, other) + 1;

    /// <summary>
    /// Against the median area's level, so that a large faulty one doesn't make the sound ones look wrong.
    /// </summary>
    private static List<(Area Area, double Expected)> BeyondBelief(List<Area> areas)
    {
        if (areas.Count < FewestToCompare)
            return [];

        var rates = Area.PooledRates(areas);
        var atPooledRates = areas.ConvertAll(area => (Area: area, Expected: Vectors.Dot(area.Exposure, rates)));
        var level = UsualLevel(atPooledRates);

        // A small count's upper tail is long, so the larger of the two stands for the variance.
        static bool IsBeyondBelief(double deaths, double expected) =>
            Math.Abs(deaths - expected) > LargestDeviations * Math.Sqrt(Math.Max(deaths, expected))
            && (deaths > LargestFactor * expected || deaths < expected / LargestFactor);

        static double Miss((Area Area, double Expected) one) => Math.Abs(one.Area.TotalDeaths - one.Expected);

        var doubted = atPooledRates
            .Select(one => one with { Expected = level * one.Expected })
            .Where(one => IsBeyondBelief(one.Area.TotalDeaths, one.Expected))
            .ToList();

        // The worst distort the pooled rates, so the rest are judged again without them.
        var worst = doubted.Select(Miss).DefaultIfEmpty().Max();
        return doubted.FindAll(one => Miss(one) >= worst / 2);
    }

    /// <summary>The median of observed over expected deaths. An area with few of either counts as about 1.</summary>
    private static double UsualLevel(List<(Area Area, double Expected)> areas)
    {
        const double Steadying = 10;

        var levels = areas.Select(one => (one.Area.TotalDeaths + Steadying) / (one.Expected + Steadying));
        return levels.Order().ElementAt(areas.Count / 2);
    }
}
