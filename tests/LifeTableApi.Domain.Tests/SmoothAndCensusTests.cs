using CsCheck;
using LifeTableApi.Domain.Inversion;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Testing;

namespace LifeTableApi.Domain.Tests;

public class SmoothAndCensusTests
{
    private static readonly Siler Law = new();
    private static readonly AgeGrid Fives = AgeGrid.FiveYear(80);

    private readonly WarningLog warnings = [];

    [Fact]
    public void Table_to_ratios_to_table_keeps_e0_and_each_ratio_to_its_precision()
    {
        foreach (
            var (law, openAge, decimals, sex) in Gen.Select(
                    Given.Mortality,
                    Gen.Int[5, 19],
                    Seeded.Pick(3, 5, 15),
                    Gen.Enum<Sex>()
                )
                .Cases(200)
        )
        {
            var truth = law.Table(AgeGrid.Abridged(5 * openAge), sex);
            var exact = SurvivalRatios.Of(truth)!;
            var given = new SurvivalRatios(
                Math.Round(exact.Birth, decimals),
                [.. exact.Ratios.Select(ratio => Math.Round(ratio, decimals))],
                Math.Round(exact.Open, decimals)
            );
            var table = SmoothInversion.Solve(PersonYearsColumn.FromRatios(sex, given), warnings).Table;

            Near.ObeysIdentities(table);
            Assert.All(table.Qx, q => Assert.True(q > 0));
            Assert.Equal(truth.Ex[0], table.Ex[0], Math.Max(1e-5, 600 * Math.Pow(10, -decimals)));
            var found = SurvivalRatios.Of(table)!;
            Near.Equal(
                [given.Birth, .. given.Ratios, given.Open],
                [found.Birth, .. found.Ratios, found.Open],
                Math.Max(1e-8, 0.5001 * Math.Pow(10, -decimals))
            );
        }
    }

    [Fact]
    public void Any_ratios_at_all_give_a_valid_table_and_an_honest_account_of_their_moves()
    {
        var ratios = Gen.OneOf(Gen.Double[0.9, 1.1], Gen.Double[0.01, 1.5]);
        foreach (
            var (birth, closed, open) in Gen.Select(
                    ratios,
                    Gen.OneOf(Gen.Double[0.85, 1.05].Array[4, 25], ratios.Array[4, 25]),
                    Gen.Double[0.01, 0.95]
                )
                .Cases(100)
        )
        {
            var solution = SmoothInversion.Solve(
                PersonYearsColumn.FromRatios(Sex.Female, new(birth, closed, open)),
                warnings
            );
            Near.ObeysIdentities(solution.Table);
            var found = SurvivalRatios.Of(solution.Table)!;
            Near.Equal(
                [found.Birth - birth, .. found.Ratios.Zip(closed, (one, other) => one - other), found.Open - open],
                solution.Adjustments,
                1e-9
            );
        }
    }

    [Theory]
    [InlineData(0.02)]
    [InlineData(0.6)]
    public void A_hump_or_a_war_is_kept(double hump)
    {
        var truth = (Law with { Hump = hump }).Table(Given.Abridged);
        var solution = SmoothInversion.Solve(
            PersonYearsColumn.FromRatios(Sex.Male, SurvivalRatios.Of(truth)!),
            warnings
        );
        Assert.Null(solution.Noise);
        Near.Relative(Given.FiveYearQx(truth)[4..7], Given.FiveYearQx(solution.Table)[4..7], 0.04);
    }

    [Fact]
    public void A_ratio_above_one_is_flagged_and_moved()
    {
        var exact = SurvivalRatios.Of(Law.Table(Given.Abridged))!;
        var solution = SmoothInversion.Solve(
            PersonYearsColumn.FromRatios(
                Sex.Male,
                exact with
                {
                    Ratios = [.. exact.Ratios.Select((ratio, i) => i == 3 ? 1.02 : ratio)],
                }
            ),
            warnings
        );
        Assert.Equal(
            [(WarningCode.RatioAboveOne, 15), (WarningCode.RatiosAdjusted, 15)],
            warnings.Select(warning => (warning.Code, warning.Age!.Value))
        );
        Assert.Equal(exact.Ratios[3] - 1.02, solution.Adjustments[4], 0.004);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(0, 10)]
    [InlineData(20, 5)]
    public void Person_years_invert_on_other_grids(int firstAge, int width)
    {
        var ages = new AgeGrid(Enumerable.Range(firstAge, 81 - firstAge).Where(age => age % width == 0));
        var table = SmoothInversion
            .Solve(PersonYearsColumn.FromPersonYears(Sex.Male, ages, Law.Table(ages).PersonYears), warnings)
            .Table;
        Assert.Equal(Law.Table(ages).Ex[0], table.Ex[0], 1e-4);
        Assert.Equal(1 - Law.Survivors(65) / Law.Survivors(60), table.ProbabilityBetween(60, 65), 0.001);
    }

    [Theory]
    [InlineData(5, 5, CensusApproach.Cohorts)]
    [InlineData(10.1, 1, CensusApproach.Cohorts)]
    [InlineData(7.4, 5, CensusApproach.GrowthRates)]
    [InlineData(13, 1, CensusApproach.GrowthRates)]
    public void Censuses_of_a_stable_population_give_its_table(double years, int width, CensusApproach approach)
    {
        var found = FromCensuses(
            years,
            new() { Q5 = 1 - Law.Survivors(5) },
            ages: width == 1 ? AgeGrid.SingleYears(80) : Fives
        );
        Assert.Equal(approach, found.Approach);
        Assert.Equal(Law.Table(Fives).Ex[0], found.Table.Ex[0], 0.3);
        Assert.DoesNotContain(warnings, warning => warning.Code != WarningCode.GroupsMerged);
    }

    [Fact]
    public void Births_give_mortality_under_five()
    {
        var births = 1e5 * (Math.Exp(0.02 * 10) - 1) / 0.02;
        Assert.Equal(
            1 - Law.Survivors(5),
            FromCensuses(10, new() { Births = births }).Table.ProbabilityBetween(0, 5),
            0.004
        );
        Assert.Contains(WarningCode.ChildMortalityAssumed, warnings.Codes());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Migration_is_suspected_until_it_is_given(int sign)
    {
        double[] migrants = [.. Fives.Ages.Select(age => age is >= 20 and < 35 ? sign * 20_000.0 : 0)];
        FromCensuses(10, new(), (count, i) => count + migrants[i]);
        Assert.Contains(WarningCode.MigrationSuspected, warnings.Codes());
        Assert.Equal(
            FromCensuses(10, new()).Table.Ex[0],
            FromCensuses(10, new() { NetMigration = migrants }, (count, i) => count + migrants[i]).Table.Ex[0],
            1e-6
        );
    }

    [Theory]
    [InlineData(1.05, 1.05, WarningCode.CoverageChangeSuspected)]
    [InlineData(0.92, 0.92, WarningCode.CoverageChangeSuspected)]
    [InlineData(1.05, 0.95, WarningCode.AgeMisreportingSuspected)]
    public void Faults_of_a_census_are_named(double evenGroups, double oddGroups, WarningCode code)
    {
        FromCensuses(10, new(), (count, i) => count * (i % 2 == 0 ? evenGroups : oddGroups));
        Assert.Contains(code, warnings.Codes());
    }

    /// <summary>A population growing at 2% a year, with 100,000 births a year at the first census.</summary>
    private IntercensalTable FromCensuses(
        double years,
        CensusOptions options,
        Func<double, int, double>? distort = null,
        AgeGrid? ages = null
    )
    {
        ages ??= Fives;
        var first = AgeGrid
            .SingleYears(125)
            .Sum(
                [
                    .. Enumerable
                        .Range(0, 126)
                        .Select(age => 1e5 * Math.Exp(-0.02 * (age + 0.5)) * Law.PersonYears(age, age + 1)),
                ],
                ages
            );
        var (start, second) = (
            new DateOnly(2000, 1, 1),
            first.Select(count => count * Math.Exp(0.02 * years)).Select(distort ?? ((count, _) => count))
        );
        return IntercensalTable.Of(
            Sex.Male,
            ages,
            new(start, first),
            new(start.AddDays((int)Math.Round(365.25 * years)), [.. second]),
            options,
            Given.West,
            warnings
        );
    }
}
