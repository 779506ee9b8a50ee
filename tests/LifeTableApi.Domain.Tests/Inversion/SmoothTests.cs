using LifeTableApi.Domain.Inversion;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests.Inversion;

public class SmoothTests
{
    private const double YoungAdultHump = 0.02;
    private const double War = 0.6;

    // The ratio from ages 15–19 is spoiled with this value.
    private const int SpoiledRatio = 15 / 5;
    private const double AboveOne = 1.02;

    private static readonly Siler Law = new();
    private static readonly SurvivalRatios TrueRatios = SurvivalRatios.Of(Law.Table(Given.Abridged))!;

    private readonly WarningLog warnings = [];

    /// <summary>A first age and a width: single years, ten-year groups, and a table of adults.</summary>
    public static TheoryData<int, int> OtherGrids =>
        new()
        {
            { 0, 1 },
            { 0, 10 },
            { 20, 5 },
        };

    [Theory]
    [InlineData(YoungAdultHump)]
    [InlineData(War)]
    public void A_hump_or_a_war_is_not_taken_for_noise(double hump)
    {
        var truth = new Siler(Hump: hump).Table(Given.Abridged);

        var solution = Invert(SurvivalRatios.Of(truth)!);

        Assert.Null(solution.Noise);
    }

    [Theory]
    [InlineData(YoungAdultHump)]
    [InlineData(War)]
    public void A_hump_or_a_war_stays_in_the_table(double hump)
    {
        var truth = new Siler(Hump: hump).Table(Given.Abridged);

        var table = Invert(SurvivalRatios.Of(truth)!).Table;

        var ages20To34 = (20 / 5)..(35 / 5);
        Near.Relative(Given.FiveYearQx(truth)[ages20To34], Given.FiveYearQx(table)[ages20To34], 0.04);
    }

    [Fact]
    public void A_ratio_above_one_is_flagged_at_its_age()
    {
        Invert(WithRatioAboveOne());

        var flagged = warnings.Select(warning => (warning.Code, warning.Age));
        Assert.Equal([(WarningCode.RatioAboveOne, 15), (WarningCode.RatiosAdjusted, 15)], flagged);
    }

    [Fact]
    public void A_ratio_above_one_is_moved_back_to_near_its_true_value()
    {
        var solution = Invert(WithRatioAboveOne());

        // The birth ratio comes first among the adjustments.
        var move = solution.Adjustments[1 + SpoiledRatio];
        Assert.Equal(TrueRatios.Ratios[SpoiledRatio] - AboveOne, move, 0.004);
    }

    [Theory]
    [MemberData(nameof(OtherGrids))]
    public void Person_years_on_another_grid_keep_life_expectancy(int firstAge, int width)
    {
        var truth = TrueTable(firstAge, width);

        var table = InvertPersonYears(truth);

        Assert.Equal(truth.Ex[0], table.Ex[0], 1e-4);
    }

    [Theory]
    [MemberData(nameof(OtherGrids))]
    public void Person_years_on_another_grid_give_five_year_q(int firstAge, int width)
    {
        var table = InvertPersonYears(TrueTable(firstAge, width));

        var trueQ60 = 1 - Law.Survivors(65) / Law.Survivors(60);
        Assert.Equal(trueQ60, table.ProbabilityBetween(60, 65), 0.001);
    }

    private static SurvivalRatios WithRatioAboveOne()
    {
        double[] ratios = [.. TrueRatios.Ratios];
        ratios[SpoiledRatio] = AboveOne;
        return TrueRatios with { Ratios = ratios };
    }

    private static LifeTable TrueTable(int firstAge, int width)
    {
        var ages = AgeGrid.SingleYears(openAge: 80, firstAge).Ages.Where(age => age % width == 0);
        return Law.Table(new AgeGrid(ages));
    }

    private SmoothSolution Invert(SurvivalRatios ratios) =>
        SmoothInversion.Solve(PersonYearsColumn.FromRatios(Sex.Male, ratios), warnings);

    private LifeTable InvertPersonYears(LifeTable truth)
    {
        var column = PersonYearsColumn.FromPersonYears(Sex.Male, truth.Ages, truth.PersonYears);
        return SmoothInversion.Solve(column, warnings).Table;
    }
}
