using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Results;

/// <summary>One-year survival ratios.</summary>
/// <param name="Birth">L0 / l0.</param>
/// <param name="Age">The age x from which each ratio starts.</param>
/// <param name="Ratios">L(x+1) / L(x).</param>
/// <param name="OpenFrom">The age from which the open ratio starts.</param>
/// <param name="Open">T(openFrom+1) / T(openFrom).</param>
internal sealed record SingleYearRatiosBody(double Birth, int[] Age, double[] Ratios, int OpenFrom, double Open)
{
    /// <summary>Null where the table's ages can't give them.</summary>
    public static SingleYearRatiosBody? Of(LifeTable table)
    {
        if (SingleYearRatios.Of(table) is not { } ratios)
            return null;

        int[] ages = [.. Enumerable.Range(0, ratios.Ratios.Count)];
        return new SingleYearRatiosBody(ratios.Birth, ages, [.. ratios.Ratios], ratios.OpenFrom, ratios.Open);
    }

    /// <summary>
    /// The UN's layout: each age has the ratio into it, so the birth ratio is first and the open one last.
    /// </summary>
    public double[] Column() => [Birth, .. Ratios, Open];
}
