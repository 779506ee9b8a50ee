using CsCheck;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Testing;

namespace LifeTableApi.Domain.Tests;

public class ConstructionTests
{
    private static readonly LifeTable Truth = new Siler().Table(Given.Abridged);

    private readonly WarningLog warnings = [];

    [Fact]
    public void The_library_depends_on_no_web_or_database_code() =>
        Assert.All(typeof(LifeTable).Assembly.GetReferencedAssemblies(), reference =>
            Assert.Matches(@"^(MathNet\.Numerics|System\.(?!Net|Data|Web|IO\.FileSystem).*)$", reference.Name)
        );

    [Fact]
    public void Rates_probabilities_and_survivors_give_one_table_on_any_grid()
    {
        foreach (
            var (law, ages, sex, axRule, infantRule) in Gen.Select(
                    Given.Mortality,
                    Given.Grids,
                    Gen.Enum<Sex>(),
                    Gen.Enum<AxRule>(),
                    Gen.Enum<InfantRule>()
                )
                .Cases(300)
        )
        {
            WarningLog log = [];
            var (options, rates) = (new TableOptions { AxRule = axRule, InfantRule = infantRule }, law.Table(ages).Mx);
            var table = Given.Builder.FromRates(sex, ages, rates, options, log);
            Near.ObeysIdentities(table);
            Assert.Equal(rates, table.Mx.AsEnumerable());

            // A fallback leaves no trace in q, and the infant rules have steps.
            if (log.Codes().Contains(WarningCode.ConstantHazardUsed))
                continue;
            options = options with { OpenEx = table.Ex[^1] };
            var tolerance = ages.SplitsInfants && rates[0] is > 0.1068 and < 0.1072 ? 1e-3 : 1e-7;
            Near.Equal(table.Ex, Given.Builder.FromProbabilities(sex, ages, table.Qx, options, []).Ex, tolerance);
            Near.Equal(
                table.Ex,
                Given.Builder.FromSurvivors(sex, ages, [.. table.Lx.Select(l => l / 7)], options, []).Ex,
                tolerance
            );
        }
    }

    [Theory]
    [InlineData(AxRule.Greville, 0.02)]
    [InlineData(AxRule.Graduated, 0.03)]
    [InlineData(AxRule.ReedMerrell, 0.03)]
    [InlineData(AxRule.Midpoint, 0.1)]
    [InlineData(AxRule.ConstantHazard, 0.15)]
    public void Each_rule_recovers_the_true_e0(AxRule rule, double tolerance) =>
        Assert.Equal(Truth.Ex[0], FromRates([.. Truth.Mx], new() { AxRule = rule }).Ex[0], tolerance);

    [Fact]
    public void Hazard_rules_give_the_q_of_their_definitions()
    {
        var (m, i) = (Truth.Mx[15], 15);
        Assert.Equal(
            1 - Math.Exp(-5 * m),
            FromRates([.. Truth.Mx], new() { AxRule = AxRule.ConstantHazard }).Qx[i],
            1e-13
        );
        Assert.Equal(
            1 - Math.Exp(-5 * m - 0.008 * 125 * m * m),
            FromRates([.. Truth.Mx], new() { AxRule = AxRule.ReedMerrell }).Qx[i],
            1e-13
        );
        Assert.Equal(
            2.5 - 25.0 / 12 * (m - Math.Log(Truth.Mx[16] / Truth.Mx[14]) / 10),
            FromRates([.. Truth.Mx]).Ax[i],
            1e-13
        );
        var graduated = FromRates([.. Truth.Mx], new() { AxRule = AxRule.Graduated });
        Assert.Equal(
            (-5.0 / 24 * graduated.Dx[14] + 2.5 * graduated.Dx[15] + 5.0 / 24 * graduated.Dx[16]) / graduated.Dx[15],
            graduated.Ax[i],
            1e-10
        );
    }

    [Theory]
    [InlineData(InfantRule.CoaleDemeny, Sex.Male, 0.05, 0.1792)]
    [InlineData(InfantRule.CoaleDemeny, Sex.Female, 0.2, 0.35)]
    [InlineData(InfantRule.CoaleDemeny, Sex.Both, 0.2, 0.34)]
    [InlineData(InfantRule.AndreevKingkade, Sex.Male, 0.01, 0.1293355)]
    [InlineData(InfantRule.AndreevKingkade, Sex.Female, 0.05, 0.2407145)]
    public void Infant_rules_follow_their_published_lines(InfantRule rule, Sex sex, double m0, double a0) =>
        Assert.Equal(a0, InfantRules.A0(rule, sex, m0), 1e-9);

    [Theory]
    [InlineData(Sex.Male, 58.50)]
    [InlineData(Sex.Female, 64.68)]
    public void Pujols_rates_and_factors_give_his_1970_table(Sex sex, double e0) =>
        Assert.Equal(
            e0,
            Given
                .Builder.FromRates(
                    sex,
                    Given.Chile1970(sex).Ages,
                    Given.Pujol("chile-1970", sex, "mx"),
                    new() { Ax = [.. Given.Pujol("chile-1970", sex, "ax").Cast<double?>()] },
                    []
                )
                .Ex[0],
            0.01
        );

    [Fact]
    public void A_group_with_no_deaths_has_q_zero_and_sound_neighbours()
    {
        var table = FromRates([.. Truth.Mx.SetItem(5, 0)]);
        Near.ObeysIdentities(table);
        Assert.Equal(0, table.Qx[5]);
        Assert.Contains(WarningCode.NoDeaths, warnings.Codes());
    }

    [Fact]
    public void A_rate_too_high_for_its_rule_takes_a_constant_hazard()
    {
        Assert.Equal(
            1 - Math.Exp(-3),
            FromRates([.. Truth.Mx.SetItem(17, 0.6)], new() { AxRule = AxRule.Midpoint }).Qx[17],
            1e-12
        );
        Assert.Contains(warnings, warning => warning is { Code: WarningCode.ConstantHazardUsed, Age: 80 });
    }

    [Fact]
    public void An_open_group_with_no_rate_is_extrapolated()
    {
        Assert.Equal(Truth.Ex[^1], FromRates([.. Truth.Mx[..^1], 0]).Ex[^1], 0.6);
        Assert.Contains(WarningCode.OpenExExtrapolated, warnings.Codes());
        Assert.Equal(
            NoAnswerCode.NoDeaths,
            Assert.Throws<NoAnswerException>(() => FromRates(new double[Truth.Ages.Count])).Code
        );
    }

    [Fact]
    public void Deaths_in_an_unsplit_first_group_come_early()
    {
        var truth = new Siler().Table(AgeGrid.FiveYear(85));
        Assert.Equal(
            truth.Ax[0],
            Given.Builder.FromRates(Sex.Male, truth.Ages, truth.Mx, TableOptions.Default, warnings).Ax[0],
            0.2
        );
        Assert.Contains(WarningCode.AxFromWest, warnings.Codes());
    }

    [Fact]
    public void A_measured_q0_replaces_the_infant_rate()
    {
        var table = FromRates([.. Truth.Mx], new() { Q0 = 0.06 });
        Assert.Equal(94_000, table.Lx[1], 1e-6);
        Assert.Equal(0.045 + 2.684 * table.Mx[0], table.Ax[0], 1e-9);
        Assert.Contains(WarningCode.Q0ReplacesRate, warnings.Codes());
    }

    [Fact]
    public void Counts_are_spread_corrected_and_merged_down_to_a_group_with_deaths()
    {
        var counts = DeathCounts.Of(
            new([0, 50, 80, 90]),
            [30, 40, 30, 0],
            [6000, 3000, 900, 100],
            new()
            {
                Years = 2,
                UnknownAgeDeaths = 10,
                UnknownAgePopulation = 500,
                Completeness = 0.8,
            },
            warnings
        );
        Assert.Equal([0, 50, 80], counts.Ages.Ages.AsEnumerable());
        Near.Relative([33 / 0.8 / 2 / 6300, 44 / 0.8 / 2 / 3150, 33 / 0.8 / 2 / 1050], counts.Rates, 1e-12);
        Assert.Equal(
            [WarningCode.OpenGroupMerged, WarningCode.UnknownAgesSpread, WarningCode.DeathsAdjusted],
            warnings.Codes()
        );
    }

    [Theory]
    [InlineData(0.07, true)]
    [InlineData(0.68, true)]
    [InlineData(0.35, false)]
    public void Lerdas_Chilean_a0_are_flagged_at_an_e0_near_30(double a0, bool flagged)
    {
        var west = Given.Models.Build(Models.ModelFamily.West, Sex.Female, new(E0: 29.5), null, []).Table;
        Consistency.Check(
            LifeTable.FromProbabilities(Sex.Female, west.Ages, west.Qx.AsSpan(), west.Ax.SetItem(0, a0).AsSpan()),
            warnings
        );
        Assert.Equal(flagged, warnings.Codes().Contains(WarningCode.ImplausibleA0));
    }

    [Theory]
    [InlineData(ClosureLaw.Kannisto)]
    [InlineData(ClosureLaw.Gompertz)]
    [InlineData(ClosureLaw.Makeham)]
    public void Closure_recovers_the_law_behind_the_rates(ClosureLaw law)
    {
        double Rate(double age) =>
            0.08 * Math.Exp(0.11 * (age - 80)) is var g && law == ClosureLaw.Kannisto
                ? g / (1 + g)
                : g + (law == ClosureLaw.Makeham ? 0.002 : 0);
        var closed = Closure.Apply(
            FromRates([.. Truth.Ages.Ages.Select(age => Rate(age + 2.5))]),
            law,
            130,
            null,
            warnings
        );
        Near.ObeysIdentities(closed.Table);
        Near.Relative(
            [0.08, 0.11, Rate(97.5)],
            [closed.Fit!.A, closed.Fit.B, closed.Table.Mx[closed.Table.Ages.IndexOf(95)]],
            1e-5
        );
        Assert.Equal(130, closed.Table.Ages.OpenAge);
    }

    [Fact]
    public void Erratic_old_ages_fall_back_to_the_constant_law()
    {
        var table = FromRates([.. Truth.Mx[..^5], 0.3, 0, 0.1, 0.02, 0.2]);
        var closed = Closure.Apply(table, ClosureLaw.Kannisto, 110, null, warnings);
        Assert.Equal(table.Ex[0], closed.Table.Ex[0], 1e-9);
        Assert.Contains(WarningCode.ClosureFallback, warnings.Codes());
    }

    private LifeTable FromRates(double[] mx, TableOptions? options = null)
    {
        var table = Given.Builder.FromRates(Sex.Male, Truth.Ages, mx, options ?? TableOptions.Default, warnings);
        Consistency.Check(table, warnings);
        return table;
    }
}
