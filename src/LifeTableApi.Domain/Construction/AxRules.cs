using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Construction;

/// <summary>How the years lived by those who die in a group (ax) follow from the rates, after early childhood.</summary>
public enum AxRule
{
    Greville,
    Midpoint,
    ConstantHazard,
    ReedMerrell,
    Graduated,
}

/// <summary>Empirical rules for the ax of one closed group.</summary>
internal static class AxRules
{
    // Reed and Merrell's 0.008 is this yearly rise of ln m, over 12.
    private const double ReedMerrellSlope = 0.096;

    public static double ConstantHazard(double m, double n) => n * Identities.ConstantHazardShare(n * m);

    public static double ReedMerrell(double m, double n) => RisingHazard(m, n, ReedMerrellSlope);

    /// <summary>The a implied by q = 1 − exp(−n·m − k·n³·m²/12), in a form that holds at m = 0.</summary>
    public static double RisingHazard(double m, double n, double slope)
    {
        var c = slope * n * n / 12;
        return n * Identities.ConstantHazardShare(n * m * (1 + c * m)) + c / (1 + c * m);
    }

    /// <summary>Greville's formula as the United Nations applies it.</summary>
    public static double Greville(AgeGrid ages, double[] mx, int group)
    {
        double n = ages.Width(group);
        if (n == 1 || ages[group] < 15)
            return n / 2;
        var a = n / 2 - n * n / 12 * (mx[group] - LogSlope(ages, mx, group));
        return ages[group] >= 45 && n == 5 ? Math.Max(a, 0.97) : a;
    }

    /// <summary>Robles's polynomial through the deaths of three groups, written with densities so that widths may differ.</summary>
    public static double Graduated(AgeGrid ages, double[] qx, int group)
    {
        double n = ages.Width(group);
        if (group == 0 || group + 1 == ages.Open || IsEarlyChildhood(ages, group - 1) || qx[group] == 0)
            return n / 2;

        // Deaths for each survivor to this group's start.
        var before = qx[group - 1] / (1 - qx[group - 1]) / ages.Width(group - 1);
        var after = (1 - qx[group]) * qx[group + 1] / ages.Width(group + 1);
        return n / 2
            + n * n * n / 12 * (after - before) / (ages.Middle(group + 1) - ages.Middle(group - 1)) / qx[group];
    }

    /// <summary>Deaths crowd at the start of these groups, so no rule for later ages fits them.</summary>
    public static bool IsEarlyChildhood(AgeGrid ages, int group) =>
        ages[group] == 0 || (ages[group] == 1 && ages.Width(group) > 1);

    /// <summary>From the two neighbours. The last closed group reuses the slope before it; without two rates there is none.</summary>
    private static double LogSlope(AgeGrid ages, double[] mx, int group)
    {
        var after = Math.Min(group + 1, ages.Open - 1);
        var before = Math.Max(after - 2, 0);
        while (before < after && IsEarlyChildhood(ages, before))
            before++;
        return before < after && mx[before] > 0 && mx[after] > 0
            ? Math.Log(mx[after] / mx[before]) / (ages.Middle(after) - ages.Middle(before))
            : 0;
    }
}
