using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests.Analysis;

public class CauseDeletionTests
{
    [Fact]
    public void Deleting_a_fixed_share_of_the_hazard_gives_the_table_without_it()
    {
        var ages = AgeGrid.Abridged(100);
        var allCauses = new Siler(Infant: 0.05, Background: 0.001, Senescent: 4e-5).Table(ages);
        var otherCauses = new Siler(Infant: 0.035, Background: 0.0007, Senescent: 2.8e-5).Table(ages);
        double[] causeDeaths = [.. allCauses.Dx.Select(deaths => 0.3 * deaths)];

        var deleted = CauseDeletion.Apply(allCauses, allCauses.Dx, causeDeaths, []);

        Near.Relative(otherCauses.Lx, deleted.Lx, 1e-10);
        Assert.Equal(otherCauses.Ex[0], deleted.Ex[0], 0.02);
    }
}
