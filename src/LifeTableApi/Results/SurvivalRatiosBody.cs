using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Results;

/// <summary>Five-year survival ratios.</summary>
/// <param name="Birth">5L0 / (5·l0).</param>
/// <param name="Age">The age x from which each ratio starts.</param>
/// <param name="Ratios">5L(x+5) / 5Lx.</param>
/// <param name="OpenFrom">The age from which the open ratio starts.</param>
/// <param name="Open">T(openFrom+5) / T(openFrom).</param>
internal sealed record SurvivalRatiosBody(double Birth, int[] Age, double[] Ratios, int OpenFrom, double Open)
{
    /// <summary>Null where the table's ages can't give them.</summary>
    public static SurvivalRatiosBody? Of(LifeTable table)
    {
        if (SurvivalRatios.Of(table) is not { } ratios)
            return null;

        var ages = StartingAges(ratios.Ratios.Count);
        return new SurvivalRatiosBody(ratios.Birth, ages, [.. ratios.Ratios], ratios.OpenFrom, ratios.Open);
    }

    /// <summary>0, 5, 10…</summary>
    public static int[] StartingAges(int count)
    {
        var ages = new int[count];
        for (var i = 0; i < count; i++)
            ages[i] = 5 * i;
        return ages;
    }
}
