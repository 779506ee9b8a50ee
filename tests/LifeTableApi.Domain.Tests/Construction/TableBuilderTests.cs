using CsCheck;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Testing;

namespace LifeTableApi.Domain.Tests.Construction;

public class TableBuilderTests
{
    private static readonly LifeTable Truth = new Siler().Table(Given.Abridged);

    private static readonly Gen<(LifeTable Truth, TableOptions Options)> AnyRequest = Gen.Select(
        Given.Mortality,
        Given.Grids,
        Gen.Enum<Sex>(),
        Gen.Enum<AxRule>(),
        Gen.Enum<InfantRule>(),
        (law, ages, sex, axRule, infantRule) =>
            (law.Table(ages, sex), new TableOptions { AxRule = axRule, InfantRule = infantRule })
    );

    private readonly WarningLog warnings = [];

    [Fact]
    public void A_table_keeps_its_rates_and_obeys_the_identities_on_any_grid()
    {
        foreach (var (truth, options) in AnyRequest.Cases(300))
        {
            var table = Given.Builder.FromRates(truth.Sex, truth.Ages, truth.Mx, options, []);

            Near.ObeysIdentities(table);
            Assert.Equal(truth.Mx.AsEnumerable(), table.Mx.AsEnumerable());
        }
    }

    [Fact]
    public void Rates_probabilities_and_survivors_give_one_table_on_any_grid()
    {
        foreach (var (truth, options) in AnyRequest.Cases(300))
        {
            var fromRates = Given.Builder.FromRates(truth.Sex, truth.Ages, truth.Mx, options, []);
            var withOpenEx = options with { OpenEx = fromRates.Ex[^1] };
            double[] onAnotherRadix = [.. fromRates.Lx.Select(l => l / 7)];
            var fromProbabilities = Given.Builder.FromProbabilities(
                truth.Sex,
                truth.Ages,
                fromRates.Qx,
                withOpenEx,
                []
            );
            var fromSurvivors = Given.Builder.FromSurvivors(truth.Sex, truth.Ages, onAnotherRadix, withOpenEx, []);

            Near.Equal(fromRates.Ex, fromProbabilities.Ex, 1e-7);
            Near.Equal(fromRates.Ex, fromSurvivors.Ex, 1e-7);
        }
    }

    [Theory]
    [InlineData(Sex.Male, 58.50)]
    [InlineData(Sex.Female, 64.68)]
    public void Pujols_rates_and_factors_give_his_1970_table(Sex sex, double e0)
    {
        var rates = Given.Pujol("chile-1970", sex, "mx");
        var options = new TableOptions { Ax = [.. Given.Pujol("chile-1970", sex, "ax").Cast<double?>()] };

        var table = Given.Builder.FromRates(sex, Given.Chile1970(sex).Ages, rates, options, warnings);

        Assert.Equal(e0, table.Ex[0], 0.01);
    }

    [Fact]
    public void A_group_with_no_deaths_has_q_zero_and_sound_neighbours()
    {
        var table = Given.FromRates(Truth.Mx.SetItem(5, 0), warnings);

        Near.ObeysIdentities(table);
        Assert.Equal(0, table.Qx[5]);
        Assert.Contains(WarningCode.NoDeaths, warnings.Codes());
    }

    [Fact]
    public void An_open_group_with_no_rate_is_extrapolated()
    {
        var table = Given.FromRates([.. Truth.Mx[..^1], 0], warnings);

        Assert.Equal(Truth.Ex[^1], table.Ex[^1], 0.6);
        Assert.Contains(WarningCode.OpenExExtrapolated, warnings.Codes());
    }

    [Fact]
    public void Rates_that_are_all_zero_have_no_table()
    {
        var zeros = new double[Given.Abridged.Count];

        var refusal = Assert.Throws<NoAnswerException>(() => Given.FromRates(zeros, warnings));

        Assert.Equal(NoAnswerCode.NoDeaths, refusal.Code);
    }

    [Fact]
    public void A_measured_q0_replaces_the_infant_rate()
    {
        var table = Given.FromRates(Truth.Mx, warnings, new() { Q0 = 0.06 });

        Assert.Equal(94_000, table.Lx[1], 1e-6);
        Assert.Equal(0.045 + 2.684 * table.Mx[0], table.Ax[0], 1e-9);
        Assert.Contains(WarningCode.Q0ReplacesRate, warnings.Codes());
    }
}
