using CsCheck;
using LifeTableApi.Domain.Indirect;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Testing;

namespace LifeTableApi.Domain.Tests;

public class OrphanhoodTests
{
    private static readonly ParentsAlive Iraq = AnswersOf(new WorkedExample("iraq-mothers"));
    private static readonly ParentsAlive Bolivia = AnswersOf(new WorkedExample("bolivia-fathers"));

    /// <summary>Real answers at another level of mortality and age at childbearing.</summary>
    private static readonly Gen<ParentsAlive> Answers = Gen.Select(
        Seeded.Pick(Iraq, Bolivia),
        Gen.Double[0.7, 1.5],
        Gen.Double[-2, 2],
        (real, hazard, years) => WithHazardTimes(hazard, real) with { MeanAge = real.MeanAge + years }
    );

    private readonly WarningLog warnings = [];

    [Fact]
    public void The_IUSSP_example_of_Iraq_is_reproduced() => AssertReproduced("iraq-mothers");

    [Fact]
    public void Bolivias_fathers_agree_with_the_package_HOME() => AssertReproduced("bolivia-fathers");

    [Fact]
    public void More_orphans_give_a_higher_45q15()
    {
        foreach (
            var (answers, family) in Gen.Select(Answers, Seeded.Pick(ChildMortality.Families.ToArray())).Cases(200)
        )
        {
            Assert.True(Estimate(WithHazardTimes(1.1, answers), family).AdultQ > Estimate(answers, family).AdultQ);
        }
    }

    [Fact]
    public void Older_respondents_tell_of_earlier_dates()
    {
        foreach (var answers in Answers.Cases(200))
        {
            double[] dates = [.. Estimate(answers).Groups.Select(group => group.Date).OfType<double>()];

            Assert.Equal(dates.OrderDescending(), dates);
            Assert.InRange(dates[0], answers.Date.Year - 10, answers.Date.Year);
        }
    }

    [Fact]
    public void The_single_figure_is_the_mean_of_respondents_aged_15_to_29()
    {
        var estimates = Estimate(Iraq);

        Assert.Equal(estimates.Groups.Skip(2).Take(3).Average(group => group.AdultQ), estimates.AdultQ);
    }

    [Fact]
    public void Children_alone_give_a_single_figure_with_a_warning()
    {
        var estimates = Estimate(Iraq with { Alive = [.. Iraq.Alive.Take(2)] });

        Assert.Equal(estimates.Groups.Average(group => group.AdultQ), estimates.AdultQ);
        Assert.Contains(warnings, warning => warning.Code == WarningCode.OtherAgesUsed);
    }

    [Fact]
    public void A_survival_above_1_is_dropped_with_a_warning()
    {
        var estimates = Estimate(Iraq with { Alive = [1, .. Iraq.Alive.Skip(1)] });

        Assert.Null(estimates.Groups[0].Survival);
        Assert.Equal(5, Assert.Single(warnings, warning => warning.Code == WarningCode.EstimateDropped).Age);
    }

    [Fact]
    public void A_share_that_rises_with_age_is_flagged()
    {
        Estimate(Iraq with { Alive = [0.97, .. Iraq.Alive.Skip(1)] });

        Assert.Equal(10, Assert.Single(warnings, warning => warning.Code == WarningCode.ShareAliveRises).Age);
    }

    [Fact]
    public void Shares_of_orphans_given_by_mistake_have_no_answer()
    {
        var orphans = Iraq with { Alive = [.. Iraq.Alive.Take(6).Select(share => 1 - share)] };

        Assert.Equal(NoAnswerCode.NoEstimate, Assert.Throws<NoAnswerException>(() => Estimate(orphans)).Code);
    }

    private static ParentsAlive AnswersOf(WorkedExample example) =>
        new(example.Option<Parent>("parent"), example.Date, FirstAge: 5, example.Column("alive"), example.MeanAge);

    private static ParentsAlive WithHazardTimes(double factor, ParentsAlive answers) =>
        answers with
        {
            Alive = [.. answers.Alive.Select(share => Math.Pow(share, factor))],
        };

    private OrphanhoodEstimates Estimate(ParentsAlive answers, ModelFamily family = ModelFamily.West) =>
        Orphanhood.Estimate(answers, family, answers.Parent.SexOf(), warnings);

    private void AssertReproduced(string name)
    {
        var example = new WorkedExample(name);
        var family = example.Option<ModelFamily>("family");

        var groups = Orphanhood.Estimate(AnswersOf(example), family, example.Option<Sex>("sex"), warnings).Groups;

        example.AssertReproducedBy(
            new()
            {
                ["survival"] = groups.Select(group => group.Survival),
                ["date"] = groups.Select(group => group.Date),
                ["adultQ"] = groups.Select(group => group.AdultQ),
            }
        );
    }
}
