using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests.Projection;

public class LimitPathTests
{
    private static readonly LifeTable Limit = PublishedFigures.Celade1982(Sex.Male);

    /// <summary>A first age, an open age and a width, each set unlike the limit's own.</summary>
    public static TheoryData<int, int, int> Grids =>
        new()
        {
            { 0, 105, 1 },
            { 0, 70, 10 },
            { 30, 100, 5 },
        };

    [Theory]
    [MemberData(nameof(Grids))]
    public void On_any_grid_a_table_along_the_path_obeys_the_identities(int firstAge, int openAge, int width)
    {
        var path = PathOn(firstAge, openAge, width);

        Near.ObeysIdentities(path.At(weight: 0.4));
    }

    [Theory]
    [MemberData(nameof(Grids))]
    public void On_any_grid_the_path_ends_at_the_limits_life_expectancy(int firstAge, int openAge, int width)
    {
        var path = PathOn(firstAge, openAge, width);

        Assert.Equal(Limit.ExpectancyAt(firstAge), path.At(weight: 0).Ex[0], 1e-6);
    }

    private static LimitPath PathOn(int firstAge, int openAge, int width)
    {
        var ages = AgeGrid.SingleYears(openAge, firstAge).Ages.Where(age => age % width == 0);
        var initial = new Siler().Table(new AgeGrid(ages));
        return new LimitPath(initial, Limit, ProjectionMethod.Logit, warnings: []);
    }
}
