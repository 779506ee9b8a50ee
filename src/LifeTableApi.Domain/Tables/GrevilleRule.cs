namespace LifeTableApi.Domain.Tables;

/// <summary>Greville's a = n/2 − n²/12·(m − k), as the United Nations applies it. k is the slope of ln m.</summary>
internal static class GrevilleRule
{
    // The United Nations takes the midpoint below this age, where ln m is far from a line.
    private const int FromAge = 15;

    // The United Nations' floor on a five-year ax at old ages, where the series runs away.
    private const double LeastOldAx = 0.97;
    private const int FloorFromAge = 45;

    // The series gives a q that peaks at n·m = √12 = 3.46, and then falls. It is followed to just short of that.
    private const double HighestGroupHazard = 3.4;

    // The steepest k in World Population Prospects 2019 is 0.267. A steeper one comes from a rate near zero.
    private const double SteepestSlope = 0.27;

    // A neighbour's rate counts as at least this share of the rate beside it. Below that, a death more there would
    // add more years through ax than it takes away.
    private const double LeastNeighbourShare = 0.1;

    // Ageing alone can set wider groups further apart, so the younger neighbour has that share for each such span.
    private const double NeighbourSpan = 5;

    // The least rate of a neighbour stops rising at this n·m, or it would itself turn q down.
    private const double HighestHazardForNeighbours = 2.5;

    public static RuleAx Ax(AgeGrid ages, double[] mx, int group)
    {
        double n = ages.Width(group);
        if (n == 1 || ages[group] < FromAge)
            return AxRules.Midpoint(mx[group], n);

        var (k, slopeHeld) = LogSlope(ages, mx, group);
        var m = mx[group];
        var highestRate = HighestGroupHazard / n;

        var a = n / 2 - n * n / 12 * (Math.Min(m, highestRate) - k);
        if (ages[group] >= FloorFromAge && n == 5)
            a = Math.Max(a, LeastOldAx);

        var rateTooHigh = m > highestRate;
        if (rateTooHigh)
            a = HighRates.Continued(a, highestRate, m, n);

        return new RuleAx(a) { SlopeHeld = slopeHeld, RateTooHigh = rateTooHigh };
    }

    /// <summary>k, from the two neighbours. The last closed group reuses the slope before it.</summary>
    private static (double Slope, bool Held) LogSlope(AgeGrid ages, double[] mx, int group)
    {
        var after = Math.Min(group + 1, ages.Open - 1);
        var before = Math.Max(after - 2, 0);
        while (before < after && AxRules.IsEarlyChildhood(ages, before))
            before++;
        if (before == after)
            return (0, false);

        var middle = after - 1;
        var middleRate = Math.Min(mx[middle], HighestHazardForNeighbours / ages.Width(middle));
        var spansBefore = Math.Max(1, (ages.Middle(middle) - ages.Middle(before)) / NeighbourSpan);
        var leastShareBefore = spansBefore == 1 ? LeastNeighbourShare : Math.Pow(LeastNeighbourShare, spansBefore);
        var rateBefore = Math.Max(mx[before], middleRate * leastShareBefore);

        // A narrower neighbour has fewer deaths at the same rate, so it needs a higher one.
        var timesNarrower = Math.Max(1, (double)ages.Width(middle) / ages.Width(after));
        var rateAfter = Math.Max(mx[after], middleRate * Math.Min(1, LeastNeighbourShare * timesNarrower));
        if (rateBefore == 0 && rateAfter == 0)
            return (0, false);

        var slope = Math.Log(rateAfter / rateBefore) / (ages.Middle(after) - ages.Middle(before));

        // k moves a / n by k·n/12.
        var steepest = Math.Min(SteepestSlope, 12 * AxRules.LargestTilt / ages.Width(group));
        var held = rateBefore > mx[before] || rateAfter > mx[after] || Math.Abs(slope) > steepest;
        return (Math.Clamp(slope, -steepest, steepest), held);
    }
}
