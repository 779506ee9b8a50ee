using LifeTableApi.Domain.Inversion;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests.Inversion;

/// <summary>Censuses of a stable population, whose true table is known.</summary>
public class CensusTests
{
    private const double Growth = 0.02;
    private const double YearlyBirthsAtFirstCensus = 100_000;
    private const double Decade = 10;

    private const double Immigrants = 20_000;
    private const double Emigrants = -20_000;

    private static readonly Siler Law = new();
    private static readonly double TrueQ5 = 1 - Law.Survivors(5);
    private static readonly AgeGrid Fives = AgeGrid.FiveYear(80);

    private static readonly double BirthsInDecade =
        YearlyBirthsAtFirstCensus * (Math.Exp(Growth * Decade) - 1) / Growth;

    private readonly WarningLog warnings = [];

    /// <summary>The years between the censuses, and the width of their age groups.</summary>
    public static TheoryData<double, int> Intervals =>
        new()
        {
            { 5, 5 },
            { 10.1, 1 },
            { 7.4, 5 },
            { 13, 1 },
        };

    [Theory]
    [InlineData(5, 5, CensusApproach.Cohorts)]
    [InlineData(10.1, 1, CensusApproach.Cohorts)]
    [InlineData(7.4, 5, CensusApproach.GrowthRates)]
    [InlineData(13, 1, CensusApproach.GrowthRates)]
    public void Only_an_interval_near_five_or_ten_years_follows_cohorts(
        double years,
        int width,
        CensusApproach approach
    )
    {
        var found = FromTrueCounts(years, width);

        Assert.Equal(approach, found.Approach);
    }

    [Theory]
    [MemberData(nameof(Intervals))]
    public void True_counts_give_the_true_e0(double years, int width)
    {
        var found = FromTrueCounts(years, width);

        Assert.Equal(Law.Table(Fives).Ex[0], found.Table.Ex[0], 0.3);
    }

    [Theory]
    [MemberData(nameof(Intervals))]
    public void True_counts_raise_no_suspicion(double years, int width)
    {
        FromTrueCounts(years, width);

        Assert.DoesNotContain(warnings, warning => warning.Code != WarningCode.GroupsMerged);
    }

    [Fact]
    public void Births_give_mortality_under_five()
    {
        var found = OverDecade(TrueSecondCounts(), new CensusOptions { Births = BirthsInDecade });

        Assert.Equal(TrueQ5, found.Table.ProbabilityBetween(0, 5), 0.004);
    }

    [Fact]
    public void Mortality_under_five_from_births_is_flagged_as_assumed()
    {
        OverDecade(TrueSecondCounts(), new CensusOptions { Births = BirthsInDecade });

        Assert.Contains(WarningCode.ChildMortalityAssumed, warnings.Codes());
    }

    [Theory]
    [InlineData(Immigrants)]
    [InlineData(Emigrants)]
    public void Migration_that_is_not_given_is_suspected(double inEachYoungGroup)
    {
        var migrants = YoungMigrants(inEachYoungGroup);

        OverDecade(SecondCountsWith(migrants), new CensusOptions());

        Assert.Contains(WarningCode.MigrationSuspected, warnings.Codes());
    }

    [Theory]
    [InlineData(Immigrants)]
    [InlineData(Emigrants)]
    public void Migration_that_is_given_leaves_e0_as_in_a_closed_population(double inEachYoungGroup)
    {
        var migrants = YoungMigrants(inEachYoungGroup);
        var closed = OverDecade(TrueSecondCounts(), new CensusOptions());

        var corrected = OverDecade(SecondCountsWith(migrants), new CensusOptions { NetMigration = migrants });

        Assert.Equal(closed.Table.Ex[0], corrected.Table.Ex[0], 1e-6);
    }

    [Theory]
    [InlineData(1.05)]
    [InlineData(0.92)]
    public void A_second_census_that_is_high_or_low_at_every_age_suggests_a_change_in_coverage(double coverage)
    {
        double[] second = [.. TrueSecondCounts().Select(count => count * coverage)];

        OverDecade(second, new CensusOptions());

        Assert.Contains(WarningCode.CoverageChangeSuspected, warnings.Codes());
    }

    [Fact]
    public void Groups_that_are_high_and_low_by_turns_suggest_misreported_ages()
    {
        double[] second = [.. TrueSecondCounts().Select((count, group) => count * (group % 2 == 0 ? 1.05 : 0.95))];

        OverDecade(second, new CensusOptions());

        Assert.Contains(WarningCode.AgeMisreportingSuspected, warnings.Codes());
    }

    /// <summary>N(x) = births·exp(−r·x)·L(x) at the first census, and every count grows at r from there.</summary>
    private static double[] TrueCounts(AgeGrid ages, double yearsAfterFirst)
    {
        var singleYears = AgeGrid.SingleYears(125);
        var people = new double[singleYears.Count];
        for (var age = 0; age < people.Length; age++)
        {
            var born = YearlyBirthsAtFirstCensus * Math.Exp(-Growth * (age + 0.5));
            people[age] = born * Law.PersonYears(age, age + 1);
        }

        var grown = Math.Exp(Growth * yearsAfterFirst);
        return [.. singleYears.Sum(people, ages).Select(count => count * grown)];
    }

    private static double[] TrueSecondCounts() => TrueCounts(Fives, Decade);

    private static double[] YoungMigrants(double inEachGroup) =>
        [.. Fives.Ages.Select(age => age is >= 20 and < 35 ? inEachGroup : 0)];

    private static double[] SecondCountsWith(double[] migrants) =>
        [.. TrueSecondCounts().Select((count, group) => count + migrants[group])];

    private IntercensalTable FromTrueCounts(double years, int width)
    {
        var ages = width == 1 ? AgeGrid.SingleYears(80) : Fives;
        return FromCensuses(ages, years, TrueCounts(ages, years), new CensusOptions { Q5 = TrueQ5 });
    }

    private IntercensalTable OverDecade(double[] secondCounts, CensusOptions options) =>
        FromCensuses(Fives, Decade, secondCounts, options);

    private IntercensalTable FromCensuses(AgeGrid ages, double years, double[] secondCounts, CensusOptions options)
    {
        var first = new Census(new DateOnly(2000, 1, 1), TrueCounts(ages, yearsAfterFirst: 0));
        var days = (int)Math.Round(365.25 * years);
        var second = new Census(first.Date.AddDays(days), secondCounts);
        return IntercensalTable.Of(Sex.Male, ages, first, second, options, Given.West, warnings);
    }
}
