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
        var closedGroups = ages.OpenAge / 5;
        if (closedGroups < 2 || !HasEveryFifthAge(ages))
            return null;

        Span<double> personYears = stackalloc double[closedGroups + 1];
        for (var i = 0; i < ages.Count; i++)
            personYears[ages[i] / 5] += table.PersonYears[i];

        var ratios = new double[closedGroups - 1];
        for (var i = 0; i < ratios.Length; i++)
            ratios[i] = personYears[i + 1] / personYears[i];

        var birth = personYears[0] / (5 * table.Radix);
        var open = personYears[^1] / (personYears[^2] + personYears[^1]);
        return new SurvivalRatios(birth, ratios, open);
    }

    private static bool HasEveryFifthAge(AgeGrid ages)
    {
        for (var age = 0; age <= ages.OpenAge; age += 5)
        {
            if (!ages.Contains(age))
                return false;
        }
        return true;
    }
}
