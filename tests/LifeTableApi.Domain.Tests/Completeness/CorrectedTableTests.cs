using CsCheck;
using LifeTableApi.Domain.Completeness;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Testing;

namespace LifeTableApi.Domain.Tests.Completeness;

public class CorrectedTableTests
{
    private static readonly Registration Sound = Country.Usual.TwoCensuses();

    [Fact]
    public void Adult_rates_are_deaths_over_completeness_and_the_geometric_mean_population()
    {
        const int Group = 8;
        var found = DeathRegistration.Of(Sound, new CompletenessOptions(), []);
        var people = Math.Sqrt(Sound.First.Population[Group] * Sound.Second!.Count.Population[Group]);

        var table = Table(Sound, new CorrectionOptions());

        Assert.Equal(Sound.Deaths[Group] / Sound.Years / found.Completeness / people, table.Mx[Group], 1e-12);
    }

    [Theory]
    [InlineData(InfantRule.CoaleDemeny)]
    [InlineData(InfantRule.AndreevKingkade)]
    public void A_given_q5_is_kept(InfantRule rule)
    {
        var table = Table(Sound, new CorrectionOptions { Q5 = 0.15, InfantRule = rule });

        Assert.Equal(0.15, table.ProbabilityBetween(0, 5), 1e-12);
    }

    [Fact]
    public void A_given_q0_is_kept_beside_q5()
    {
        var table = Table(Sound, new CorrectionOptions { Q5 = 0.15, Q0 = 0.07 });

        Near.Equal([0.07, 0.15], [table.Qx[0], table.ProbabilityBetween(0, 5)], 1e-12);
    }

    [Fact]
    public void A_given_q5_leaves_the_closed_groups_from_age_5_as_they_were()
    {
        var withQ5 = Table(Sound, new CorrectionOptions { Q5 = 0.15 });

        Near.Relative(Table(Sound, new CorrectionOptions()).Mx[1..^1], withQ5.Mx[2..^1], 1e-12);
    }

    [Fact]
    public void A_given_open_expectancy_closes_the_table()
    {
        var table = Table(Sound, new CorrectionOptions(), new CompletenessOptions { OpenEx = 5.5 });

        Assert.Equal(5.5, table.Ex[^1], 1e-12);
    }

    [Fact]
    public void A_method_that_fails_is_reported_and_left_out_of_the_mean()
    {
        WarningLog warnings = [];

        var found = DeathRegistration.Of(WithFallingPoints(), new CompletenessOptions(), warnings);

        Assert.Equal([true, false, true], found.Estimates.Select(estimate => estimate.Failure is not null));
        Assert.Equal(found.Estimates[1].Completeness, found.Completeness);
        Assert.Equal(2, warnings.Codes().Count(code => code == WarningCode.MethodFailed));
    }

    [Fact]
    public void The_failure_of_the_chosen_method_is_no_answer()
    {
        var options = new CompletenessOptions { Method = CompletenessMethod.Ggb };

        var refusal = Assert.Throws<NoAnswerException>(() => DeathRegistration.Of(WithFallingPoints(), options, []));

        Assert.Contains("ages 40 to 70", refusal.Message);
    }

    [Fact]
    public void Any_counts_give_a_sound_table_or_no_answer()
    {
        var column = Gen.Double[-3, 9].Select(power => Math.Pow(10, power)).Array[Sound.Ages.Count];
        var cases = Gen.Select(column, column, Gen.Double[1, 30], Gen.Bool, Seeded.Pick(Enum.GetValues<AgeChoice>()));
        var tables = 0;

        foreach (var (first, second, interval, hasSecond, choice) in cases.Cases(200))
        {
            double[] deaths = [.. first.Zip(second, (one, other) => Math.Min(one, other) / 50)];
            var data = new Registration(Sex.Both, Sound.Ages, deaths, new CensusCount(first))
            {
                Second = hasSecond ? new SecondCensus(new CensusCount(second), interval) : null,
            };
            try
            {
                Near.ObeysIdentities(
                    Table(data, new CorrectionOptions(), new CompletenessOptions { AgeChoice = choice })
                );
                tables++;
            }
            catch (NoAnswerException)
            {
                // The other outcome that is allowed.
            }
        }

        Assert.True(tables > 0);
    }

    /// <summary>Deaths crowd at 40 and thin out after, so that the death rate above an age falls with it.</summary>
    private static Registration WithFallingPoints()
    {
        double Deaths(int age, double people) => people * (age < 40 ? 0.01 : 1 / (age - 39.0));

        return Sound with
        {
            Deaths = [.. Sound.Ages.Ages.Zip(Sound.First.Population, Deaths)],
        };
    }

    private static LifeTable Table(Registration data, CorrectionOptions options, CompletenessOptions? estimation = null)
    {
        var found = DeathRegistration.Of(data, estimation ?? new CompletenessOptions(), []);
        return new CorrectedTable(Given.West).Of(found, options, []).Table;
    }
}
