namespace LifeTableApi.Domain.Tables;

/// <summary>The single-year hazards behind a table in groups: infancy by itself, and a smooth curve after it.</summary>
internal static class SingleYearHazards
{
    // From this open age rates level off, and a curve with a free end would turn down.
    private const int GuidedFromAge = 85;

    // The open group stands in as twice its life expectancy, within these years, and only loosely.
    private const int ShortestGuide = 2;
    private const int LongestGuide = 10;
    private const double GuideWeight = 0.01;

    // Rough values for an unsplit first group: the infant rate as a share of its q, and a / n after infancy.
    private const double InfantRateShare = 0.8;
    private const double ChildAxShare = 0.38;

    // Leaves some deaths to the other years of the first group.
    private const double LargestInfantShare = 0.97;

    /// <summary>One hazard for each year from the table's first age to its open age.</summary>
    public static double[] Of(LifeTable table)
    {
        var ages = table.Ages;
        var years = ages.OpenAge - ages.FirstAge;
        var groups = Groups(table);
        if (ages.FirstAge > 0)
            return HazardSmoother.Smooth(groups)[..years];

        // Infancy lies on no smooth curve, so it is set apart.
        var infantHazard = Identities.CumulativeHazard(table.Qx[0] * InfantShare(table));
        var first = groups[0];
        if (first.Years == 1)
            groups.RemoveAt(0);
        else
            groups[0] = new HazardGroup(Start: 1, first.Years - 1, first.Hazard - infantHazard);

        return [infantHazard, .. HazardSmoother.Smooth(groups)[..(years - 1)]];
    }

    /// <summary>The a0 of a table whose first group is wider than a year.</summary>
    public static double A0(LifeTable table) => InfantAx.CoaleDemenyA0(table.Sex, InfantRateShare * table.Qx[0]);

    private static List<HazardGroup> Groups(LifeTable table)
    {
        var ages = table.Ages;
        List<HazardGroup> groups = [];
        for (var i = 0; i < ages.Open; i++)
            groups.Add(new HazardGroup(ages[i], ages.Width(i), Identities.CumulativeHazard(table.Qx[i])));

        var openGroupGuides = ages.OpenAge >= GuidedFromAge && table.Mx[^1] > table.Mx[^2];
        if (openGroupGuides)
        {
            var years = (int)Math.Clamp(2 * table.Ex[^1], ShortestGuide, LongestGuide);
            groups.Add(new HazardGroup(ages.OpenAge, years, years * table.Mx[^1], GuideWeight));
        }
        return groups;
    }

    /// <summary>
    /// The share of the first group's deaths in its first year: its ax is a mean over infants and the rest.
    /// </summary>
    private static double InfantShare(LifeTable table)
    {
        var n = table.Ages.Width(0);
        if (n == 1)
            return 1;

        var meanAgeAfterInfancy = 1 + ChildAxShare * (n - 1);
        var share = (meanAgeAfterInfancy - table.Ax[0]) / (meanAgeAfterInfancy - A0(table));
        return Math.Clamp(share, 1.0 / n, LargestInfantShare);
    }
}
