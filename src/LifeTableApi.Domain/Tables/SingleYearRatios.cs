using LifeTableApi.Domain.Numerics;

namespace LifeTableApi.Domain.Tables;

/// <summary>One-year survival ratios, which carry a population in single ages forward by a year.</summary>
/// <param name="Birth">L0 / l0.</param>
/// <param name="Ratios">L(x+1) / L(x) for x = 0, 1, 2…</param>
/// <param name="Open">T(x+1) / T(x) for x = <see cref="OpenFrom"/>.</param>
public sealed record SingleYearRatios(double Birth, IReadOnlyList<double> Ratios, double Open)
{
    public int OpenFrom => Ratios.Count;

    /// <summary>Null unless the table's ages are 0, 1, 2… up to its open age.</summary>
    public static SingleYearRatios? Of(LifeTable table)
    {
        var ages = table.Ages;
        var hasEveryAge = ages.OpenAge == ages.Open;
        if (!hasEveryAge || ages.Open < 2)
            return null;

        var personYears = table.PersonYears;
        var ratios = Vectors.Of(ages.Open - 1, age => personYears[age + 1] / personYears[age]);
        return new SingleYearRatios(personYears[0] / table.Radix, ratios, table.Tx[^1] / table.Tx[^2]);
    }
}
