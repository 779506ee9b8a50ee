using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Analysis;

/// <summary>Arriaga's decomposition of the second table's life expectancy minus the first's, on the ages they share.</summary>
public sealed record Decomposition(LifeTable First, LifeTable Second, IReadOnlyList<double> Contributions)
{
    public double Difference => Second.Ex[0] - First.Ex[0];

    public static Decomposition Of(LifeTable first, LifeTable second, WarningLog warnings)
    {
        var ages = Regrouping.CommonAges(first.Ages, second.Ages);
        if (
            ages.Count != first.Ages.Count
            || ages.Count != second.Ages.Count
            || first.Ages.FirstAge != second.Ages.FirstAge
        )
        {
            warnings.Add(
                WarningCode.GroupsMerged,
                null,
                $"The tables have different ages. They are compared from age {ages.FirstAge} to {ages.OpenAge}+, in the {ages.Count} groups they share.",
                $"Las tablas tienen edades distintas. Se comparan desde la edad {ages.FirstAge} hasta {ages.OpenAge}+, en los {ages.Count} grupos que comparten."
            );
        }
        (first, second) = (Regrouping.Onto(first, ages, warnings), Regrouping.Onto(second, ages, warnings));

        // Arriaga's direct, indirect and interaction terms add up to the fall of this quantity across a group.
        double GainFrom(int i) => i < ages.Count ? first.Lx[i] / first.Radix * (second.Ex[i] - first.Ex[i]) : 0;
        return new(first, second, Vectors.Of(ages.Count, i => GainFrom(i) - GainFrom(i + 1)));
    }
}
