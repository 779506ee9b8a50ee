using LifeTableApi.Domain.Closing;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests.Closing;

public class AutomaticClosureTests
{
    private const double BrazilE0 = 78.35;

    // Women of France, 2010–2015 (UN World Population Prospects 2017).
    private const double FranceE0 = 84.98;
    private static readonly double[] FranceRatesTo75 =
    [
        0.003154,
        0.0001537,
        7.25e-5,
        8.125e-5,
        0.0001637,
        0.0002262,
        0.0002763,
        0.0003637,
        0.0005962,
        0.0009988,
        0.001675,
        0.002599,
        0.003683,
        0.00502,
        0.007058,
        0.01091,
        0.0686,
    ];

    private readonly WarningLog warnings = [];

    [Fact]
    public void Counts_to_65_give_nearly_the_e0_of_the_full_table()
    {
        var built = Population.BrazilTo65.Build(ClosureLaw.Automatic);

        Assert.Equal(BrazilE0, built.E0, 0.6);
        Assert.Empty(built.Warnings);
    }

    [Theory]
    [InlineData(ClosureLaw.Automatic)]
    [InlineData(ClosureLaw.Constant)]
    public void The_interval_carries_the_error_of_the_closure(ClosureLaw law)
    {
        Assert.True(Population.BrazilTo65.Build(law).Covers(BrazilE0));
    }

    [Fact]
    public void A_growing_population_taken_for_stationary_is_flagged_with_its_remedy()
    {
        var built = Population.BrazilTo65.Build(ClosureLaw.Constant);

        var warning = Assert.Single(built.Warnings);
        Assert.Equal(WarningCode.OpenGroupBiased, warning.Code);
        Assert.Equal([Remedy.InBody("closure.law", "automatic")], warning.Message.Remedies);
    }

    [Fact]
    public void Robless_closure_stays_the_default_where_there_is_an_open_rate()
    {
        var closed = Closure.Close(France(75), new(OpenGroupData.Rate), law: null, openAge: null, warnings);

        Assert.Equal(1 / 0.0686, closed.Table.Ex[^1], 1e-12);
    }

    [Fact]
    public void A_law_that_overshoots_is_flagged()
    {
        var closed = Closure.Close(France(75), new(OpenGroupData.Rate), ClosureLaw.Kannisto, openAge: 100, warnings);

        Assert.True(closed.Table.Ex[0] > FranceE0 + 1.5);
        Assert.Equal([WarningCode.OpenGroupBiased], warnings.Codes());
    }

    [Fact]
    public void Probabilities_that_end_at_70_are_closed_by_the_estimate()
    {
        double[] qx = [.. France(75).Qx[..^2], 1];

        var table = Given.Builder.FromProbabilities(
            Sex.Female,
            AgeGrid.Abridged(70),
            qx,
            TableOptions.Default,
            warnings
        );

        Assert.Equal(FranceE0, table.Ex[0], 1.0);
        Assert.Equal([WarningCode.OpenExExtrapolated], warnings.Codes());
    }

    [Fact]
    public void Added_ages_rise_and_keep_the_estimate()
    {
        var atGivenAge = Population.BrazilTo65.Build(ClosureLaw.Automatic).Table;

        var extended = Population.BrazilTo65.Build(ClosureLaw.Automatic, openAge: 110).Table;

        Near.ObeysIdentities(extended);
        Assert.Equal(AgeGrid.Abridged(110).Ages.AsEnumerable(), extended.Ages.Ages);
        Assert.Equal(atGivenAge.Ex[^1], extended.ExpectancyAt(65), 1e-8);
        var fromAge60 = extended.Mx[extended.Ages.IndexOf(60)..];
        Assert.All(fromAge60.Zip(fromAge60.Skip(1)), pair => Assert.InRange(pair.Second / pair.First, 1, 2));
    }

    [Fact]
    public void A_lower_open_age_loses_nothing_that_the_older_groups_told()
    {
        var whole = Population.BrazilTo65.Build(ClosureLaw.Automatic);

        var shortened = Population.BrazilTo65.Build(ClosureLaw.Automatic, openAge: 55);

        Assert.Equal(whole.E0, shortened.E0, 1e-9);
    }

    [Fact]
    public void A_given_expectancy_outranks_the_estimate()
    {
        var table = France(75, new TableOptions { OpenEx = 14.5 });

        var closed = Closure.Close(table, new(OpenGroupData.Expectancy), ClosureLaw.Automatic, openAge: 100, warnings);

        Assert.Equal(14.5, closed.Table.ExpectancyAt(75), 1e-8);
        Assert.Empty(warnings);
    }

    [Fact]
    public void A_given_expectancy_that_no_population_has_had_is_flagged()
    {
        var table = France(75, new TableOptions { OpenEx = 25 });

        Closure.Close(table, new(OpenGroupData.Expectancy), law: null, openAge: null, warnings);

        Assert.Equal([WarningCode.OpenGroupBiased], warnings.Codes());
    }

    [Fact]
    public void An_open_rate_beyond_belief_is_believed_only_so_far()
    {
        var tenthOfTheDeaths = Population.BrazilTo65.WithDeaths(group: 14, 31_645);

        var built = tenthOfTheDeaths.Build(ClosureLaw.Automatic);

        Assert.InRange(built.E0, BrazilE0, BrazilE0 + 5);
        Assert.Contains(WarningCode.ClosureCapped, built.Warnings.Codes());
    }

    [Fact]
    public void An_open_age_below_50_has_no_estimate_and_says_so()
    {
        var built = Population.BrazilTo65.GroupedAs(AgeGrid.Abridged(45)).Build(ClosureLaw.Automatic);

        Assert.Equal([WarningCode.ClosureFallback, WarningCode.OpenGroupBiased], built.Warnings.Codes());
    }

    [Fact]
    public void A_last_group_with_no_deaths_by_chance_does_not_pass_for_low_mortality()
    {
        double[] roughRates = [.. FranceRatesTo75[..8], 0, 0.003, 0, 0.005, 0.002, 0.008, 0.006, 0, 0];

        var table = Given.Builder.FromRates(
            Sex.Female,
            AgeGrid.Abridged(75),
            roughRates,
            TableOptions.Default,
            warnings
        );

        // French women's e75 is 14.6 years, and no country's is much higher.
        Assert.InRange(table.Ex[^1], 12, 18);
    }

    private static LifeTable France(int openAge, TableOptions? options = null) =>
        Given.Builder.FromRates(
            Sex.Female,
            AgeGrid.Abridged(openAge),
            FranceRatesTo75,
            options ?? TableOptions.Default,
            []
        );
}
