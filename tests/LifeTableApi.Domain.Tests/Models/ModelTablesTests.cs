using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests.Models;

public class ModelTablesTests
{
    private static readonly Sex[] Sexes = Enum.GetValues<Sex>();
    private static readonly int At40 = Given.Abridged.IndexOf(40);

    private readonly WarningLog warnings = [];

    public static TheoryData<ModelFamily> Families => new(Enum.GetValues<ModelFamily>());

    [Fact]
    public void West_level_22_is_the_1983_table_that_Moya_prints()
    {
        var printed = Given.Numbers(Given.Moya("table3")["coaleDemenyQx"]);

        var table = Build(ModelFamily.West, Sex.Male, new(Level: 22));

        Near.Equal(printed, Given.FiveYearQx(table), 3e-5);
    }

    [Theory]
    [InlineData(ModelFamily.West)]
    [InlineData(ModelFamily.North)]
    [InlineData(ModelFamily.East)]
    [InlineData(ModelFamily.South)]
    public void Female_levels_step_by_two_and_a_half_years_from_20(ModelFamily family)
    {
        for (var level = 1; level <= 25; level++)
            Assert.Equal(20 + 2.5 * (level - 1), Build(family, Sex.Female, new(Level: level)).Ex[0], 0.05);
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void Every_family_meets_an_e0_from_20_to_95(ModelFamily family)
    {
        foreach (var sex in Sexes)
            Assert.All([20, 61.3, 95], e0 => Assert.Equal(e0, Build(family, sex, new(E0: e0)).Ex[0], 1e-6));
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void Every_family_meets_a_q0(ModelFamily family)
    {
        Assert.All(Sexes, sex => Assert.Equal(0.04, Build(family, sex, new(Q0: 0.04)).Qx[0], 1e-9));
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void Every_family_meets_adult_mortality_alone(ModelFamily family)
    {
        Assert.All(Sexes, sex =>
            Assert.Equal(0.3, Build(family, sex, new(AdultQ: 0.3)).ProbabilityBetween(15, 60), 1e-9)
        );
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void Every_family_meets_child_and_adult_mortality_together(ModelFamily family)
    {
        foreach (var sex in Sexes)
        {
            var table = Build(family, sex, new(Q5: 0.08, AdultQ: 0.3));

            Near.ObeysIdentities(table);
            Assert.Equal(0.08, table.ProbabilityBetween(0, 5), 1e-9);
            Assert.Equal(0.3, table.ProbabilityBetween(15, 60), 1e-9);
        }
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void A_level_beyond_the_published_ones_is_flagged(ModelFamily family)
    {
        Build(family, Sex.Female, new(E0: 95));

        Assert.Contains(WarningCode.OutsidePublishedRange, warnings.Codes());
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void A_model_table_is_nearest_its_own_family(ModelFamily family)
    {
        var table = Build(family, Sex.Male, new(E0: 57));

        var best = Given.Models.Fit(table)[0];

        Assert.Equal(family, best.Family);
        Assert.Equal(57, best.E0, 0.01);
    }

    [Fact]
    public void A_UN_table_follows_its_published_equation()
    {
        var (table, c1, _) = Given.Models.Build(ModelFamily.UnChilean, Sex.Male, new(E0: 60), null, warnings);

        Assert.Equal(-1.52497 + c1 * 0.23626, -Identities.Logit(table.Qx[At40]), 1e-9);
    }

    [Fact]
    public void A_log_quadratic_table_follows_its_published_equation()
    {
        var table = Build(ModelFamily.LogQuadratic, Sex.Female, new(Q5: 0.05));

        var h = Math.Log(0.05);
        Assert.Equal(Math.Exp(-3.2690 + 0.9339 * h + 0.0533 * h * h), table.Mx[At40], 1e-10);
    }

    private LifeTable Build(ModelFamily family, Sex sex, ModelTarget target) =>
        Given.Models.Build(family, sex, target, null, warnings).Table;
}
