namespace LifeTableApi.Domain.Tables;

/// <summary>Five-year survival ratios, as Moya defines them.</summary>
/// <param name="Birth">5L0 / (5·l0).</param>
/// <param name="Ratios">5L(x+5) / 5Lx for x = 0, 5, 10…</param>
/// <param name="Open">T(x+5) / T(x) for x = <see cref="OpenFrom"/>.</param>
public sealed record SurvivalRatios(double Birth, IReadOnlyList<double> Ratios, double Open)
{
    public int OpenFrom => 5 * Ratios.Count;

    /// <summary>Null when the table's ages don't hold 0, 5, 10… up to its open age.</summary>
    public static SurvivalRatios? Of(LifeTable table)
    {
        var ages = table.Ages;
        var groups = ages.OpenAge / 5;
        if (ages.FirstAge != 0 || groups < 2)
            return null;

        Span<double> personYears = stackalloc double[groups + 1];
        var bounds = 0;
        for (var i = 0; i < ages.Count; i++)
        {
            personYears[ages[i] / 5] += table.PersonYears[i];
            if (ages[i] % 5 == 0)
                bounds++;
        }
        if (bounds != groups + 1)
            return null;

        var ratios = new double[groups - 1];
        for (var i = 0; i < ratios.Length; i++)
            ratios[i] = personYears[i + 1] / personYears[i];
        return new(
            personYears[0] / (5 * table.Radix),
            ratios,
            personYears[groups] / (personYears[groups - 1] + personYears[groups])
        );
    }
}
