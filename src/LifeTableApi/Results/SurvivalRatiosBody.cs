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
    public static SurvivalRatiosBody? Of(LifeTable table) =>
        SurvivalRatios.Of(table) is { } ratios
            ? new(
                ratios.Birth,
                [.. Enumerable.Range(0, ratios.Ratios.Count).Select(i => 5 * i)],
                [.. ratios.Ratios],
                ratios.OpenFrom,
                ratios.Open
            )
            : null;
}
