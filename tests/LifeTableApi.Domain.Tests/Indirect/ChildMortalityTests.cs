using CsCheck;
using LifeTableApi.Domain.Indirect;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Testing;

namespace LifeTableApi.Domain.Tests;

public class ChildMortalityTests
{
    private static readonly ChildrenEverBorn Panama = AnswersOf(new WorkedExample("panama-west-both"));
    private static readonly ChildOptions BothSexes = new(Sex.Both);

    private static readonly Gen<(ModelFamily, ChildOptions, double)> ModelsAndScales = Gen.Select(
        Seeded.Pick(ChildMortality.Families.ToArray()),
        Gen.Select(Gen.Enum<Sex>(), Gen.Enum<ChildConversion>(), (sex, conversion) =>
            new ChildOptions(sex, conversion)
        ),
        Gen.Double[0.6, 2.5]
    );

    private readonly WarningLog warnings = [];

    [Theory]
    [InlineData("panama-west-both")]
    [InlineData("panama-west-female")]
    [InlineData("panama-west-male")]
    public void Manual_X_table_53_is_reproduced(string name) => AssertReproduced(name);

    [Fact]
    public void The_IUSSP_example_of_Malawi_is_reproduced() => AssertReproduced("malawi-north");

    [Fact]
    public void The_sample_of_MORTPAKs_QFIVE_is_reproduced() => AssertReproduced("qfive-latin-american");

    [Fact]
    public void CELADEs_estimates_for_Ecuador_are_reproduced() => AssertReproduced("ecuador-west");

    [Fact]
    public void The_single_figure_is_the_mean_of_mothers_aged_25_to_34()
    {
        var estimates = Estimate(Panama);

        Assert.Equal((estimates.Groups[2].Q5 + estimates.Groups[3].Q5) / 2, estimates.Q5);
    }

    [Fact]
    public void More_dead_children_give_a_higher_q5_at_the_same_date()
    {
        foreach (var (family, options, scale) in ModelsAndScales.Cases(200))
        {
            var lower = new ChildMortality(WithDeadTimes(scale), options).In(family);
            var higher = new ChildMortality(WithDeadTimes(1.05 * scale), options).In(family);

            Assert.True(higher.Q5 > lower.Q5);
            Assert.Equal(lower.Date, higher.Date);
        }
    }

    [Fact]
    public void Every_estimate_has_fewer_deaths_by_age_1_than_by_age_5()
    {
        foreach (var (family, options, scale) in ModelsAndScales.Cases(200))
        {
            var estimates = new ChildMortality(WithDeadTimes(scale), options).In(family);

            Assert.All(estimates.Groups, group => Assert.True(group.Q0 > 0 && group.Q0 < group.Q5 && group.Q5 < 1));
        }
    }

    [Fact]
    public void A_sample_gives_what_the_whole_population_does()
    {
        foreach (var (family, options, scale) in ModelsAndScales.Cases(50))
        {
            var sample = new ChildrenEverBorn(
                Panama.Date,
                Times(scale, Panama.Women),
                Times(scale, Panama.Born),
                Times(scale, Panama.Dead)
            );

            var whole = new ChildMortality(Panama, options).In(family);
            Assert.Equal(whole.Q5!.Value, new ChildMortality(sample, options).In(family).Q5!.Value, 1e-12);
        }
    }

    [Fact]
    public void The_mean_age_is_weighted_by_births_and_half_a_year_younger()
    {
        // Births at 22.5 and, three times as many, at 32.5.
        Assert.Equal(30 - 0.5, ChildrenEverBorn.MeanAgeOf([0, 100, 0, 300, 0, 0, 0]), 1e-12);
    }

    [Theory]
    [InlineData(ModelFamily.UnGeneral, true)]
    [InlineData(ModelFamily.West, false)]
    public void An_assumed_mean_age_is_flagged_where_the_family_uses_it(ModelFamily family, bool isFlagged)
    {
        new ChildMortality(Panama, BothSexes).Estimate(family, warnings);

        Assert.Equal(isFlagged, warnings.Any(warning => warning.Code == WarningCode.MeanAgeAssumed));
    }

    [Fact]
    public void A_parity_that_falls_is_flagged_at_its_age()
    {
        Estimate(Panama with { Born = [.. Panama.Born.SkipLast(1), 4000] });

        Assert.Equal(45, Assert.Single(warnings, warning => warning.Code == WarningCode.ParityFalls).Age);
    }

    [Fact]
    public void Young_mothers_with_no_dead_child_lose_only_their_own_estimate()
    {
        var estimates = Estimate(Panama with { Dead = [0, .. Panama.Dead.Skip(1)] });

        Assert.Null(estimates.Groups[0].Q);
        Assert.Equal(15, Assert.Single(warnings, warning => warning.Code == WarningCode.EstimateDropped).Age);
        Assert.Equal(Estimate(Panama).Q5, estimates.Q5);
    }

    [Fact]
    public void Mortality_below_the_lightest_level_keeps_the_q5_that_needs_no_conversion()
    {
        var estimates = Estimate(WithDeadTimes(0.05));

        Assert.Equal(estimates.Groups[3].Q, estimates.Q5);
        Assert.Null(estimates.Q0);
        Assert.Contains(warnings, warning => warning.Code == WarningCode.BeyondLevels);
    }

    private static ChildrenEverBorn AnswersOf(WorkedExample example) =>
        new(example.Date, example.Column("women"), example.Column("born"), example.Column("dead"));

    private static double[] Times(double factor, IEnumerable<double> counts) => [.. counts.Select(n => factor * n)];

    private static ChildrenEverBorn WithDeadTimes(double factor) => Panama with { Dead = Times(factor, Panama.Dead) };

    private ChildEstimates Estimate(ChildrenEverBorn answers) =>
        new ChildMortality(answers, BothSexes).Estimate(ModelFamily.West, warnings);

    private void AssertReproduced(string name)
    {
        var example = new WorkedExample(name);
        var conversion = example.Option<ChildConversion>("conversion");
        var options = new ChildOptions(example.Option<Sex>("sex"), conversion, example.MeanAge);

        var mortality = new ChildMortality(AnswersOf(example), options);
        var groups = mortality.Estimate(example.Option<ModelFamily>("family"), warnings).Groups;

        example.AssertReproducedBy(
            new()
            {
                ["q"] = groups.Select(group => group.Q),
                ["date"] = groups.Select(group => group.Date),
                ["yearsBefore"] = groups.Select(group => group.YearsBefore),
                ["alpha"] = groups.Select(group => group.Alpha),
                ["q0"] = groups.Select(group => group.Q0),
                ["q5"] = groups.Select(group => group.Q5),
            }
        );
    }
}
