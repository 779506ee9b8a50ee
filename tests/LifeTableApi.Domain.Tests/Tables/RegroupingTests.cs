using CsCheck;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Testing;

namespace LifeTableApi.Domain.Tests.Tables;

public class RegroupingTests
{
    private static readonly AgeGrid Years = AgeGrid.SingleYears(100);

    [Fact]
    public void Regrouping_between_any_grids_keeps_survivors_and_life_expectancy()
    {
        var regroupings = Gen.Select(Given.Mortality, Given.Grids, Given.Grids)
            .Where((_, from, to) => from.FirstAge == to.FirstAge);
        foreach (var (law, from, to) in regroupings.Cases(150))
        {
            var source = law.Table(from);

            var table = Regrouping.Onto(source, to, []);

            var shared = from.Ages.Intersect(to.Ages).ToArray();
            Near.ObeysIdentities(table);
            Near.Relative(shared.Select(source.SurvivorsAt), shared.Select(table.SurvivorsAt), 1e-12);
            Assert.Equal(source.Ex[0], table.Ex[0], 0.05);
        }
    }

    [Fact]
    public void Single_years_follow_the_true_curve()
    {
        foreach (var law in Given.Mortality.Cases(30))
        {
            var table = Regrouping.Onto(law.Table(Given.Abridged), Years, []);

            Near.Relative(law.Table(Years).Qx[25..84], table.Qx[25..84], 0.03);
        }
    }

    [Fact]
    public void Single_years_rise_through_adult_ages_and_past_the_open_age()
    {
        foreach (var law in Given.Mortality.Cases(30))
        {
            var table = Regrouping.Onto(law.Table(Given.Abridged), Years, []);

            Assert.All(Enumerable.Range(30, 69), age => Assert.True(table.Qx[age] < table.Qx[age + 1]));
        }
    }
}
