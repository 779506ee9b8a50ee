using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests.Construction;

public class AxRuleTests
{
    private static readonly LifeTable Truth = new Siler().Table(Given.Abridged);
    private static readonly int At70 = Given.Abridged.IndexOf(70);
    private static readonly double M70 = Truth.Mx[At70];

    private readonly WarningLog warnings = [];

    [Theory]
    [InlineData(AxRule.Greville, 0.02)]
    [InlineData(AxRule.Graduated, 0.03)]
    [InlineData(AxRule.ReedMerrell, 0.03)]
    [InlineData(AxRule.Midpoint, 0.1)]
    [InlineData(AxRule.ConstantHazard, 0.15)]
    public void Each_rule_recovers_the_true_e0(AxRule rule, double tolerance)
    {
        Assert.Equal(Truth.Ex[0], Build(rule).Ex[0], tolerance);
    }

    [Fact]
    public void A_constant_hazard_gives_the_q_of_its_definition()
    {
        Assert.Equal(1 - Math.Exp(-5 * M70), Build(AxRule.ConstantHazard).Qx[At70], 1e-13);
    }

    [Fact]
    public void Reed_and_Merrells_rule_gives_the_q_of_their_formula()
    {
        var expected = 1 - Math.Exp(-5 * M70 - 0.008 * 125 * M70 * M70);

        Assert.Equal(expected, Build(AxRule.ReedMerrell).Qx[At70], 1e-13);
    }

    [Fact]
    public void Grevilles_rule_takes_its_slope_from_the_two_neighbours()
    {
        var k = Math.Log(Truth.Mx[At70 + 1] / Truth.Mx[At70 - 1]) / 10;

        Assert.Equal(2.5 - 25.0 / 12 * (M70 - k), Build(AxRule.Greville).Ax[At70], 1e-13);
    }

    [Fact]
    public void Graduated_ax_agree_with_the_tables_own_deaths()
    {
        var table = Build(AxRule.Graduated);

        var d = table.Dx;
        var expected = (-5.0 / 24 * d[At70 - 1] + 2.5 * d[At70] + 5.0 / 24 * d[At70 + 1]) / d[At70];
        Assert.Equal(expected, table.Ax[At70], 1e-10);
    }

    [Theory]
    [InlineData(InfantRule.CoaleDemeny, Sex.Male, 0.05, 0.1792)]
    [InlineData(InfantRule.CoaleDemeny, Sex.Female, 0.2, 0.35)]
    [InlineData(InfantRule.CoaleDemeny, Sex.Both, 0.2, 0.34)]
    [InlineData(InfantRule.AndreevKingkade, Sex.Male, 0.01, 0.1293355)]
    [InlineData(InfantRule.AndreevKingkade, Sex.Female, 0.05, 0.2407145)]
    public void Infant_rules_follow_their_published_lines(InfantRule rule, Sex sex, double m0, double a0)
    {
        Assert.Equal(a0, InfantRules.A0(rule, sex, m0), 1e-9);
    }

    [Fact]
    public void Past_the_midpoints_limit_the_rest_of_the_rate_is_a_constant_hazard()
    {
        var at80 = Given.Abridged.IndexOf(80);

        var table = Given.FromRates(Truth.Mx.SetItem(at80, 0.6), warnings, new() { AxRule = AxRule.Midpoint });

        // At n·m = 1.8 the midpoint leaves (2 − 1.8) / (2 + 1.8).
        Assert.Equal(1 - Math.Exp(1.8 - 5 * 0.6) / 19, table.Qx[at80], 1e-12);
        Assert.Contains(warnings, warning => warning is { Code: WarningCode.ConstantHazardUsed, Age: 80 });
    }

    [Fact]
    public void Past_the_peak_of_Grevilles_q_the_rest_of_the_rate_is_a_constant_hazard()
    {
        var at75 = Given.Abridged.IndexOf(75);
        double Surviving(double m) => 1 - Given.FromRates(Truth.Mx.SetItem(at75, m), warnings).Qx[at75];

        Assert.Equal(Math.Exp(-5 * 0.2), Surviving(0.9) / Surviving(0.7), 1e-10);
        Assert.Contains(WarningCode.ConstantHazardUsed, warnings.Codes());
    }

    [Fact]
    public void Probabilities_give_back_a_plateau_of_rates_at_the_peak_of_Grevilles_q()
    {
        double[] mx = [.. Truth.Mx[..^6], 0.5, 0.675, 0.678, 0.679, 0.7, 0.8];
        var table = Given.FromRates(mx, []);

        var again = Given.Builder.FromProbabilities(Sex.Male, table.Ages, table.Qx, new() { OpenEx = 1.25 }, []);

        Near.Relative(mx, again.Mx, 1e-6);
    }

    [Theory]
    [InlineData(AxRule.Greville, 0)]
    [InlineData(AxRule.Greville, 1e-8)]
    [InlineData(AxRule.Graduated, 1e-8)]
    public void Rates_near_zero_keep_ax_central(AxRule rule, double rate)
    {
        var mx = Truth.Mx.SetItem(5, rate).SetItem(6, rate).SetItem(10, rate);

        var table = Given.FromRates(mx, warnings, new() { AxRule = rule });

        Assert.All(table.Ax[4..12], a => Assert.Equal(2.5, a, 0.6));
        Assert.Contains(WarningCode.AxSlopeHeld, warnings.Codes());
    }

    [Theory]
    [InlineData(InfantRule.CoaleDemeny, Sex.Male, 0.107)]
    [InlineData(InfantRule.CoaleDemeny, Sex.Female, 0.107)]
    [InlineData(InfantRule.AndreevKingkade, Sex.Male, 0.0230)]
    [InlineData(InfantRule.AndreevKingkade, Sex.Male, 0.08307)]
    [InlineData(InfantRule.AndreevKingkade, Sex.Female, 0.01724)]
    [InlineData(InfantRule.AndreevKingkade, Sex.Female, 0.06891)]
    public void Infant_rules_have_no_step_at_their_published_bounds(InfantRule rule, Sex sex, double m0)
    {
        Assert.Equal(InfantRules.A0(rule, sex, m0 - 1e-10), InfantRules.A0(rule, sex, m0), 1e-9);
        Assert.Equal(InfantRules.A1(sex, m0 - 1e-10), InfantRules.A1(sex, m0), 1e-9);
    }

    [Fact]
    public void Deaths_in_an_unsplit_first_group_come_early()
    {
        var truth = new Siler().Table(AgeGrid.FiveYear(85));

        var table = Given.Builder.FromRates(Sex.Male, truth.Ages, truth.Mx, TableOptions.Default, warnings);

        Assert.Equal(truth.Ax[0], table.Ax[0], 0.2);
        Assert.Contains(WarningCode.AxFromWest, warnings.Codes());
    }

    private LifeTable Build(AxRule rule) => Given.FromRates(Truth.Mx, warnings, new() { AxRule = rule });
}
