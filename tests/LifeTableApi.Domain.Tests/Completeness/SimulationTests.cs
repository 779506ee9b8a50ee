using CsCheck;
using LifeTableApi.Domain.Completeness;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Testing;

namespace LifeTableApi.Domain.Tests.Completeness;

/// <summary>The methods on populations whose true completeness is known.</summary>
public class SimulationTests
{
    private static readonly Country[] Countries =
    [
        .. Gen.Select(
                Given.Mortality,
                Gen.Double[0, 0.03],
                Gen.Double[0, 0.02],
                Gen.Double[0.5, 0.95],
                (mortality, growth, fall, completeness) =>
                    new Country(mortality with { Senescent = Math.Max(mortality.Senescent, 4e-5) })
                    {
                        Growth = growth,
                        FertilityFall = fall,
                        Completeness = completeness,
                    }
            )
            .Cases(20),
    ];

    [Fact]
    public void Two_sound_censuses_give_the_true_completeness() =>
        Assert.All(Countries, country =>
            Near.Relative([country.Completeness], [Estimate(country.TwoCensuses()).Completeness], 0.03)
        );

    [Fact]
    public void The_corrected_table_has_the_true_adult_mortality() => Assert.All(Countries, country =>
        {
            var found = Estimate(country.TwoCensuses());

            var table = new CorrectedTable(Given.West).Of(found, new CorrectionOptions(), []).Table;

            Near.Relative([country.AdultQ], [table.ProbabilityBetween(15, 60)], 0.03);
        });

    [Fact]
    public void Sound_censuses_raise_no_doubt() =>
        Assert.All(Countries, country => Assert.Empty(Doubts(country.TwoCensuses()).Except([WarningCode.OpenExHeld])));

    [Fact]
    public void One_census_of_a_stable_population_gives_the_true_completeness()
    {
        var found = Estimate(Country.Usual.OneCensus());

        Near.Relative([0.7, 0.7], found.EachCompleteness(), 0.04);
    }

    [Fact]
    public void One_census_of_a_stable_population_gives_its_growth()
    {
        var found = Estimate(Country.Usual.OneCensus());

        Near.Equal([0.02, 0.02], found.Estimates.Select(estimate => estimate.Growth!.Value), 0.001);
    }

    [Theory]
    [InlineData(0.95)]
    [InlineData(1.05)]
    public void Growth_balance_finds_a_change_in_coverage(double secondCoverage)
    {
        var country = Country.Usual with { SecondCoverage = secondCoverage };

        Assert.Equal(secondCoverage - 1, Estimate(country.TwoCensuses()).Coverage!.Change, 0.005);
    }

    [Theory]
    [InlineData(0.95)]
    [InlineData(1.05)]
    public void The_hybrid_withstands_a_change_in_coverage(double secondCoverage)
    {
        var country = Country.Usual with { SecondCoverage = secondCoverage };

        var hybrid = Estimate(country.TwoCensuses()).Estimates[2];

        Assert.Equal(country.RelativeCompleteness, hybrid.Completeness!.Value, 0.02);
    }

    [Fact]
    public void A_change_in_coverage_makes_the_methods_disagree() =>
        Assert.Contains(
            WarningCode.MethodsDisagree,
            Doubts((Country.Usual with { SecondCoverage = 1.08 }).TwoCensuses())
        );

    [Theory]
    [InlineData(-0.15, "emigration")]
    [InlineData(0.15, "immigration")]
    public void Unrecorded_migration_is_named(double migration, string word)
    {
        WarningLog warnings = [];
        var country = Country.Usual with { Migration = migration };

        DeathRegistration.Of(country.TwoCensuses(), new CompletenessOptions(), warnings);

        var warning = Assert.Single(warnings, one => one.Code == WarningCode.MigrationSuspected);
        Assert.Contains($"as {word}", warning.Message.In(Language.English));
    }

    [Fact]
    public void Given_migrants_straighten_the_points_at_every_age()
    {
        var data = (Country.Usual with { Migration = -0.3 }).TwoCensuses(withMigrants: true);
        var allAges = new AgeRange(5, 70);

        var found = Estimate(data, new CompletenessOptions { BalanceAges = allAges, GenerationAges = allAges });

        Near.Relative([0.7, 0.7, 0.7], found.EachCompleteness(), 0.03);
    }

    [Fact]
    public void Overstated_ages_at_death_are_warned_of() =>
        Assert.Equal([WarningCode.AgesOverstated], Doubts((Country.Usual with { Overstated = 0.3 }).TwoCensuses()));

    [Fact]
    public void Falling_fertility_shows_in_one_census() =>
        Assert.Contains(WarningCode.NotStable, Doubts((Country.Usual with { FertilityFall = 0.03 }).OneCensus()));

    [Fact]
    public void One_census_of_a_stable_population_warns_only_of_the_assumption() =>
        Assert.Equal([WarningCode.StabilityAssumed], Doubts(Country.Usual.OneCensus()));

    [Fact]
    public void Completeness_above_one_is_kept_and_warned_of()
    {
        var data = (Country.Usual with { Completeness = 1.2 }).TwoCensuses();

        Assert.Equal(1.2, Estimate(data).Completeness, 0.03);
        Assert.Contains(WarningCode.CompletenessAboveOne, Doubts(data));
    }

    [Fact]
    public void Scaling_the_deaths_scales_every_estimate() => Assert.All(Countries, country =>
        {
            var whole = Estimate(country.TwoCensuses()).EachCompleteness();

            var halved = Estimate((country with { Completeness = country.Completeness / 2 }).TwoCensuses());

            Near.Relative(whole.Select(completeness => completeness / 2), halved.EachCompleteness(), 1e-9);
        });

    [Fact]
    public void The_corrected_table_is_the_same_whatever_share_was_registered()
    {
        IEnumerable<double> Rates(double completeness)
        {
            var found = Estimate((Country.Usual with { Completeness = completeness }).TwoCensuses());
            return new CorrectedTable(Given.West).Of(found, new CorrectionOptions(), []).Table.Mx[..^1];
        }

        Near.Relative(Rates(1), Rates(0.3), 1e-9);
    }

    [Fact]
    public void Single_ages_give_the_estimates_of_their_five_year_groups()
    {
        var single = Country.Usual with { Ages = AgeGrid.SingleYears(87) };

        var found = Estimate(single.TwoCensuses());

        Near.Relative(Estimate(Country.Usual.TwoCensuses()).EachCompleteness(), found.EachCompleteness(), 1e-9);
    }

    [Fact]
    public void Restoring_an_omission_removes_the_change_in_coverage()
    {
        var counted = (Country.Usual with { SecondCoverage = 0.9 }).TwoCensuses();
        var surveyed = counted.Second!.Count with { Omission = [.. counted.Ages.Ages.Select(_ => 0.1)] };

        var found = Estimate(counted with { Second = counted.Second with { Count = surveyed } });

        Near.Relative(Estimate(Country.Usual.TwoCensuses()).EachCompleteness(), found.EachCompleteness(), 1e-9);
    }

    private static DeathRegistration Estimate(Registration data, CompletenessOptions? options = null) =>
        DeathRegistration.Of(data, options ?? new CompletenessOptions(), []);

    private static IEnumerable<WarningCode> Doubts(Registration data)
    {
        WarningLog warnings = [];
        DeathRegistration.Of(data, new CompletenessOptions(), warnings);
        return warnings.Codes();
    }
}
