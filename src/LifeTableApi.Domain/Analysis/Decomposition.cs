using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Analysis;

/// <summary>
/// Arriaga's decomposition of the second table's life expectancy minus the first's, on the ages they share.
/// </summary>
public sealed record Decomposition(LifeTable First, LifeTable Second, IReadOnlyList<double> Contributions)
{
    public double Difference => Second.Ex[0] - First.Ex[0];

    public static Decomposition Of(LifeTable first, LifeTable second, WarningLog warnings)
    {
        var ages = Regrouping.CommonAges(first.Ages, second.Ages);
        if (!first.Ages.Ages.SequenceEqual(second.Ages.Ages))
        {
            warnings.Add(
                WarningCode.GroupsMerged,
                null,
                new AnalysisMessages.ComparedOnSharedAges(ages.FirstAge, ages.OpenAge, ages.Count)
            );
        }

        first = Regrouping.Onto(first, ages, warnings);
        second = Regrouping.Onto(second, ages, warnings);

        // Arriaga's direct, indirect and interaction terms add up to the fall of this quantity across a group.
        double GainFrom(int i) => i < ages.Count ? first.Lx[i] / first.Radix * (second.Ex[i] - first.Ex[i]) : 0;

        var contributions = Vectors.Of(ages.Count, i => GainFrom(i) - GainFrom(i + 1));
        return new Decomposition(first, second, contributions);
    }
}
