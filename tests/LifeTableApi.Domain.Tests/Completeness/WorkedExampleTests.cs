using LifeTableApi.Domain.Completeness;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests.Completeness;

/// <summary>
/// El Salvador is from the workbooks of IUSSP's Tools for Demographic Estimation (2013). The figures for South Africa
/// and Mozambique are those of the R package DDM 1.3-21.
/// </summary>
public class WorkedExampleTests
{
    private const double DdmTolerance = 1e-5;

    private static readonly CompletenessOptions SouthAfricanChoices = new()
    {
        BalanceAges = new AgeRange(5, 80),
        GenerationAges = new AgeRange(25, 60),
        OpenEx = 4.5,
    };

    [Fact]
    public void Brass_gives_the_line_and_completeness_of_the_IUSSP_workbook()
    {
        var brass = DeathRegistration.Of(ElSalvador(), new CompletenessOptions(), []).Estimates[0];

        Assert.Equal(1.219702, brass.Line!.Slope, 2e-6);
        Assert.Equal(0.028733, brass.Growth!.Value, 2e-6);
        Assert.Equal(0.816105, brass.Completeness!.Value, 2e-6);
    }

    [Fact]
    public void Brass_gives_the_points_of_the_IUSSP_workbook()
    {
        var points = DeathRegistration.Of(ElSalvador(), new CompletenessOptions(), []).Estimates[0].Balance!;

        Near.Equal(Column("el-salvador", "d"), points.DeathRates.SkipLast(1), 2e-6);
        Near.Equal(Column("el-salvador", "y"), points.Balances.SkipLast(1), 2e-6);
    }

    [Fact]
    public void Preston_Coale_gives_the_growth_points_and_completeness_of_the_IUSSP_workbook()
    {
        var options = new CompletenessOptions { OpenEx = 7.756094 };

        var estimate = DeathRegistration.Of(ElSalvador(), options, []).Estimates[1];

        Assert.Equal(0.030646, estimate.Growth!.Value, 1e-5);
        Near.Equal(Column("el-salvador", "c"), estimate.Generations!.ByAge, 5e-4);
        Assert.Equal(0.876843, estimate.Completeness!.Value, 2e-4);
    }

    [Fact]
    public void South_Africa_with_migration_agrees_with_DDM()
    {
        var found = DeathRegistration.Of(SouthAfrica(Column("south-africa", "net_migrants")), SouthAfricanChoices, []);

        Near.Equal([0.917426, 1.040617, 0.935458], found.EachCompleteness(), DdmTolerance);
    }

    [Fact]
    public void South_Africas_coverage_agrees_with_DDM()
    {
        var coverage = DeathRegistration.Of(SouthAfrica(migrants: null), SouthAfricanChoices, []).Coverage!;

        Assert.Equal(0.971125, coverage.Ratio, DdmTolerance);
        Assert.Equal(0.933919, coverage.AgainstBetterCensus, DdmTolerance);
    }

    [Fact]
    public void Mozambique_on_the_recommended_ages_agrees_with_DDM()
    {
        var found = DeathRegistration.Of(Mozambique(), new CompletenessOptions(), []);

        Near.Equal([0.70378, 0.642283, 0.672752], found.EachCompleteness(), DdmTolerance);
        Assert.Equal(0.672938, found.Completeness, DdmTolerance);
    }

    [Fact]
    public void The_best_fit_chooses_the_ages_that_DDM_does()
    {
        var found = DeathRegistration.Of(Mozambique(), new CompletenessOptions { AgeChoice = AgeChoice.BestFit }, []);

        Assert.Equal([new(25, 70), new(20, 55), new(20, 60)], found.Estimates.Select(estimate => estimate.Fitted));
        Near.Equal([0.705932, 0.625089, 0.675012], found.EachCompleteness(), DdmTolerance);
    }

    private static double[] Column(string country, string name) =>
        Given.Numbers(Given.Json("completeness-examples")[country]![name]);

    private static Registration ElSalvador()
    {
        var census = new CensusCount(Column("el-salvador", "population"));
        return new Registration(Sex.Female, AgeGrid.FiveYear(75), Column("el-salvador", "deaths"), census)
        {
            YearsToDeaths = CensusDates.YearsUntil(new DateOnly(1961, 5, 5), 1961.5),
        };
    }

    private static Registration SouthAfrica(double[]? migrants)
    {
        var data = TwoCensuses("south-africa", Sex.Male, openAge: 85, interval: 5.350685);
        return data with { Second = data.Second! with { NetMigrants = migrants } };
    }

    private static Registration Mozambique() => TwoCensuses("mozambique", Sex.Female, openAge: 80, interval: 10);

    private static Registration TwoCensuses(string country, Sex sex, int openAge, double interval) =>
        new(sex, AgeGrid.FiveYear(openAge), Column(country, "deaths"), new CensusCount(Column(country, "population1")))
        {
            Second = new SecondCensus(new CensusCount(Column(country, "population2")), interval),
        };
}
