using CsCheck;
using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Testing;

namespace LifeTableApi.Domain.Tests.Analysis;

public class DecompositionTests
{
    [Fact]
    public void Contributions_are_Arriagas_and_add_up_across_different_grids()
    {
        foreach (var (firstLaw, secondLaw, ages) in Gen.Select(Given.Mortality, Given.Mortality, Given.Grids).Cases(50))
        {
            var first = firstLaw.Table(ages);
            var second = secondLaw.Table(ages);

            var found = Decomposition.Of(first, secondLaw.Table(AgeGrid.SingleYears(90)), []);

            var expected = Enumerable.Range(0, ages.Count).Select(group => Arriaga(first, second, group));
            Near.Equal(expected, found.Contributions, 1e-7);
            Assert.Equal(second.Ex[0] - first.Ex[0], found.Contributions.Sum(), 1e-7);
        }
    }

    private static double Arriaga(LifeTable first, LifeTable second, int i)
    {
        var direct = first.Lx[i] * (second.PersonYears[i] / second.Lx[i] - first.PersonYears[i] / first.Lx[i]);
        if (i == first.Ages.Open)
            return direct / first.Radix;

        var indirect = second.Tx[i + 1] * (first.Lx[i] / second.Lx[i] - first.Lx[i + 1] / second.Lx[i + 1]);
        return (direct + indirect) / first.Radix;
    }
}
