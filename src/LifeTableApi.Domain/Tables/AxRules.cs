namespace LifeTableApi.Domain.Tables;

/// <summary>Empirical rules for the ax of one closed group, of width n and death rate m.</summary>
internal static class AxRules
{
    // Reed and Merrell's 0.008 is this yearly rise of ln m, over 12.
    private const double ReedMerrellSlope = 0.096;

    /// <summary>The most that the neighbours may move a / n, which keeps a away from the edges of its group.</summary>
    public const double LargestTilt = 0.2;

    // A group with less than this share of a neighbour's mortality has too few deaths for a polynomial to place.
    private const double LeastShareOfNeighbour = 0.1;

    // The midpoint makes q reach 1 at n·m = 2. Here it already leaves under a third of a constant hazard's survivors.
    private const double HighestHazardForMidpoint = 1.8;

    public static RuleAx Midpoint(double m, double n)
    {
        var highestRate = HighestHazardForMidpoint / n;
        if (m <= highestRate)
            return new RuleAx(n / 2);

        return new RuleAx(HighRates.Continued(n / 2, highestRate, m, n)) { RateTooHigh = true };
    }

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

    /// <summary>Greville's a, for a method that has no use for how it was reached.</summary>
    public static double Greville(AgeGrid ages, double[] mx, int group) =>
        HighRates.LeavingSurvivors(GrevilleRule.Ax(ages, mx, group), mx[group], ages.Width(group)).Years;

    /// <summary>
    /// Robles's polynomial through the deaths of three groups, written with densities so that widths may differ.
    /// </summary>
    public static RuleAx Graduated(AgeGrid ages, double[] mx, double[] qx, int group)
    {
        double n = ages.Width(group);
        var hasNeighbours = group > 0 && group + 1 < ages.Open && !IsEarlyChildhood(ages, group - 1);
        if (!hasNeighbours || qx[group] == 0)
            return Midpoint(mx[group], n);

        // Deaths a year of age, for each survivor to this group's start.
        var densityBefore = qx[group - 1] / (1 - qx[group - 1]) / ages.Width(group - 1);
        var densityAfter = (1 - qx[group]) * qx[group + 1] / ages.Width(group + 1);
        var distance = ages.Middle(group + 1) - ages.Middle(group - 1);
        var tilt = n * n / 12 * (densityAfter - densityBefore) / distance / qx[group];

        // Where most die, deaths do crowd toward the start of a group, and the tilt may be twice as large.
        var heldTilt = Math.Clamp(tilt, -LargestTilt * (1 + qx[group]), LargestTilt);

        // As q nears zero, a returns to the midpoint.
        double YearlyQ(int i) => qx[i] / ages.Width(i);
        var leastYearlyQ = LeastShareOfNeighbour * Math.Max(YearlyQ(group - 1), YearlyQ(group + 1));
        if (YearlyQ(group) < leastYearlyQ)
            heldTilt *= YearlyQ(group) / leastYearlyQ;

        return new RuleAx(n * (0.5 + heldTilt)) { SlopeHeld = heldTilt != tilt };
    }

    /// <summary>Deaths crowd at the start of these groups, so no rule for later ages fits them.</summary>
    public static bool IsEarlyChildhood(AgeGrid ages, int group) =>
        ages[group] == 0 || (ages[group] == 1 && ages.Width(group) > 1);
}
