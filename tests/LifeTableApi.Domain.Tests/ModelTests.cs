using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests;

public class ModelTests
{
    private readonly WarningLog warnings = [];

    public static TheoryData<ModelFamily> Families => new(Enum.GetValues<ModelFamily>());

    [Fact]
    public void West_level_22_is_the_1983_table_that_Moya_prints() =>
        Near.Equal(
            Given.Numbers(Given.Moya("table3")["coaleDemenyQx"]),
            Given.FiveYearQx(Build(ModelFamily.West, Sex.Male, new(Level: 22))),
            3e-5
        );

    [Theory]
    [InlineData(ModelFamily.West)]
    [InlineData(ModelFamily.North)]
    [InlineData(ModelFamily.East)]
    [InlineData(ModelFamily.South)]
    public void Female_levels_step_by_two_and_a_half_years_from_20(ModelFamily family) =>
        Near.Equal(
            Enumerable.Range(0, 25).Select(i => 20 + 2.5 * i),
            Enumerable.Range(1, 25).Select(level => Build(family, Sex.Female, new(Level: level)).Ex[0]),
            0.05
        );

    [Theory]
    [MemberData(nameof(Families))]
    public void Every_family_meets_every_kind_of_target(ModelFamily family)
    {
        foreach (var sex in Enum.GetValues<Sex>())
        {
            Assert.All([20, 61.3, 95], e0 => Assert.Equal(e0, Build(family, sex, new(E0: e0)).Ex[0], 1e-6));
            Assert.Equal(0.04, Build(family, sex, new(Q0: 0.04)).Qx[0], 1e-9);
            var table = Build(family, sex, new(Q5: 0.08, AdultQ: 0.3));
            Near.ObeysIdentities(table);
            Near.Equal([0.08, 0.3], [table.ProbabilityBetween(0, 5), table.ProbabilityBetween(15, 60)], 1e-9);
        }
        Assert.Contains(WarningCode.OutsidePublishedRange, warnings.Codes());
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void A_model_table_is_nearest_its_own_family(ModelFamily family)
    {
        var best = Given.Models.Fit(Build(family, Sex.Male, new(E0: 57)))[0];
        Assert.Equal(family, best.Family);
        Assert.Equal(57, best.E0, 0.01);
    }

    [Fact]
    public void Un_and_log_quadratic_tables_follow_their_published_equations()
    {
        var un = Given.Models.Build(ModelFamily.UnChilean, Sex.Male, new(E0: 60), null, warnings);
        Assert.Equal(-1.52497 + un.Parameter * 0.23626, -Identities.Logit(un.Table.Qx[9]), 1e-9);
        var h = Math.Log(0.05);
        Assert.Equal(
            Math.Exp(-3.2690 + 0.9339 * h + 0.0533 * h * h),
            Build(ModelFamily.LogQuadratic, Sex.Female, new(Q5: 0.05)).Mx[9],
            1e-10
        );
    }

    [Fact]
    public void Pujols_recipe_turns_his_female_limit_into_his_male_one()
    {
        // Both come from one standard, with alphas of −0.1675 and 0.2880.
        var system = new LogitSystem(PublishedFigures.Celade1982(Sex.Female));
        var alpha = system.AlphaFor(76, q0: 0.0009);
        var table = system.Table(alpha, q0: 0.0009);
        Assert.Equal(0.2880 + 0.1675, alpha, 0.015);
        Near.Equal([76, 0.0009], [table.Ex[0], table.Qx[0]], 1e-8);
        Near.Relative(
            PublishedFigures.Celade1982(Sex.Male).Lx[..21],
            system.Table(0.2880 + 0.1675, q0: 0.0009).Lx[..21],
            1e-3
        );
    }

    [Fact]
    public void Brass_parameters_are_recovered_from_a_few_survivors()
    {
        // The general standard's logits at 5, 30 and 60.
        double[] surviving =
        [
            .. new[] { -0.6015, -0.3150, 0.2100 }.Select(y => 1 / (1 + Math.Exp(2 * (-0.4 + 1.2 * y)))),
        ];
        var system = new LogitSystem(PublishedFigures.BrassGeneral());
        var (alpha, beta, error) = system.Fit([5, 30, 60], surviving, null, warnings);
        Near.Equal(
            [-0.4, 1.2, 0, surviving[1]],
            [alpha, beta, error, system.Table(alpha, beta).SurvivorsAt(30) / 1e5],
            1e-9
        );
    }

    private LifeTable Build(ModelFamily family, Sex sex, ModelTarget target) =>
        Given.Models.Build(family, sex, target, null, warnings).Table;
}
