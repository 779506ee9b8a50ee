namespace LifeTableApi.Domain.Tables;

/// <summary>Empirical rules for the ax of one closed group, of width n and death rate m.</summary>
internal static class AxRules
{
    // Reed and Merrell's 0.008 is this yearly rise of ln m, over 12.
    private const double ReedMerrellSlope = 0.096;

    // The United Nations takes the midpoint below this age, where ln m is far from a line.
    private const int GrevilleFromAge = 15;

    // The United Nations' floor on a five-year ax at old ages, where Greville's series runs away.
    private const double LeastOldAx = 0.97;
    private const int FloorFromAge = 45;

    /// <summary>The a implied by q = 1 − exp(−n·m).</summary>
    public static double ConstantHazard(double m, double n) => n * Identities.ConstantHazardShare(n * m);

    /// <summary>The a implied by q = 1 − exp(−n·m − 0.008·n³·m²).</summary>
    public static double ReedMerrell(double m, double n) => RisingHazard(m, n, ReedMerrellSlope);

    /// <summary>The a implied by q = 1 − exp(−n·m − k·n³·m²/12), in a form that holds at m = 0.</summary>
    /// <param name="slope">k, the yearly rise of ln m.</param>
    public static double RisingHazard(double m, double n, double slope)
    {
        var c = slope * n * n / 12;
        var hazard = n * m * (1 + c * m);
        return n * Identities.ConstantHazardShare(hazard) + c / (1 + c * m);
    }

    /// <summary>Greville's a = n/2 − n²/12·(m − k), as the United Nations applies it.</summary>
    public static double Greville(AgeGrid ages, double[] mx, int group)
    {
        double n = ages.Width(group);
        if (n == 1 || ages[group] < GrevilleFromAge)
            return n / 2;

        var k = LogSlope(ages, mx, group);
        var a = n / 2 - n * n / 12 * (mx[group] - k);
        var hasFloor = ages[group] >= FloorFromAge && n == 5;
        return hasFloor ? Math.Max(a, LeastOldAx) : a;
    }

    /// <summary>
    /// Robles's polynomial through the deaths of three groups, written with densities so that widths may differ.
    /// </summary>
    public static double Graduated(AgeGrid ages, double[] qx, int group)
    {
        double n = ages.Width(group);
        var hasNeighbours = group > 0 && group + 1 < ages.Open && !IsEarlyChildhood(ages, group - 1);
        if (!hasNeighbours || qx[group] == 0)
            return n / 2;

        // Deaths a year of age, for each survivor to this group's start.
        var densityBefore = qx[group - 1] / (1 - qx[group - 1]) / ages.Width(group - 1);
        var densityAfter = (1 - qx[group]) * qx[group + 1] / ages.Width(group + 1);
        var distance = ages.Middle(group + 1) - ages.Middle(group - 1);
        return n / 2 + n * n * n / 12 * (densityAfter - densityBefore) / distance / qx[group];
    }

    /// <summary>Deaths crowd at the start of these groups, so no rule for later ages fits them.</summary>
    public static bool IsEarlyChildhood(AgeGrid ages, int group) =>
        ages[group] == 0 || (ages[group] == 1 && ages.Width(group) > 1);

    /// <summary>Greville's k, from the two neighbours. The last closed group reuses the slope before it.</summary>
    private static double LogSlope(AgeGrid ages, double[] mx, int group)
    {
        var after = Math.Min(group + 1, ages.Open - 1);
        var before = Math.Max(after - 2, 0);
        while (before < after && IsEarlyChildhood(ages, before))
            before++;

        var hasTwoRates = before < after && mx[before] > 0 && mx[after] > 0;
        if (!hasTwoRates)
            return 0;

        return Math.Log(mx[after] / mx[before]) / (ages.Middle(after) - ages.Middle(before));
    }
}
