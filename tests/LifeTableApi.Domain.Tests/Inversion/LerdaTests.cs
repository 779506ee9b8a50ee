using LifeTableApi.Domain.Inversion;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests.Inversion;

public class LerdaTests
{
    // Slow growth and steady deaths, on which the paper's approximate formulas give a valid table.
    private const double R = 0.004;
    private const double A = 2.5;
    private const double N = 5;
    private static readonly Siler SteadyLaw = new(Infant: 0, Background: 0.004);
    private static readonly LifeTable SteadyDeaths = SteadyLaw.Table(AgeGrid.FiveYear(40));

    private static readonly LifeTable Ordinary = new Siler().Table(Given.Abridged);

    private readonly WarningLog warnings = [];

    [Fact]
    public void The_true_factors_give_the_true_survivors()
    {
        var table = Lerda(Ordinary, new LerdaOptions { Ax = [.. Ordinary.Ax.Cast<double?>()] });

        Near.Relative(Ordinary.Lx, table.Lx, 1e-10);
    }

    [Fact]
    public void Factors_left_to_Greville_give_q_at_old_ages_within_half_a_percent()
    {
        var table = Lerda(Ordinary, new LerdaOptions());

        Assert.True(LargestMissFromSixty(table) < 0.005);
    }

    [Fact]
    public void Factors_left_to_Greville_beat_Moya_at_old_ages()
    {
        var column = PersonYearsColumn.FromRatios(Sex.Male, SurvivalRatios.Of(Ordinary)!);
        var moya = new MoyaInversion(column, factors: null, Given.West, warnings).Solve(l5: null, warnings).Table;

        var lerda = Lerda(Ordinary, new LerdaOptions());

        Assert.True(LargestMissFromSixty(lerda) < LargestMissFromSixty(moya));
    }

    [Theory]
    [InlineData(0.03, 0)]
    [InlineData(0.04, 0.0005)]
    public void The_exact_formula_recovers_a_growing_population(double growthAtBirth, double fallPerYearOfAge)
    {
        var law = new Siler(Infant: 0);
        var truth = law.Table(AgeGrid.FiveYear(80));
        double[] growth = [.. truth.Ages.Ages.Select(age => growthAtBirth - fallPerYearOfAge * age)];
        var ax = new double?[truth.Ages.Count];
        for (var group = 0; group < truth.Ages.Open; group++)
            ax[group] = ObservedAx(law, truth.Ages[group], growth[group]);

        var table = Lerda(truth, new LerdaOptions { Ax = ax, GrowthRates = growth });

        Near.Equal(Given.FiveYearQx(truth), Given.FiveYearQx(table), 2e-4);
    }

    [Fact]
    public void The_published_formula_is_the_papers_IV_6()
    {
        var table = WithSlowGrowth(LerdaFormula.Published);

        var personYears = SteadyDeaths.PersonYearsBetween(20, 25);
        var above = Math.Exp(-R * N / 2) * personYears - A * table.SurvivorsAt(20);
        var below = Math.Exp(-R * N) * (N - A);
        Assert.Equal(above / below, table.SurvivorsAt(25), 1e-6);
    }

    [Fact]
    public void Appendix_C_adds_the_papers_term_in_the_mean_age()
    {
        var table = WithSlowGrowth(LerdaFormula.AppendixC);

        var personYears = SteadyDeaths.PersonYearsBetween(20, 25);
        var l20 = table.SurvivorsAt(20);
        var l25 = table.SurvivorsAt(25);
        var meanAge = N / 2 + N * N * (l25 - l20) / (12 * personYears);
        var addedTerm = R * Math.Exp(-R * N / 2) * personYears * (A - meanAge);
        var above = Math.Exp(-R * N / 2) * personYears - A * l20 + addedTerm;
        var below = Math.Exp(-R * N) * (N - A);
        Assert.Equal(above / below, l25, 1e-6);
    }

    [Theory]
    [InlineData(LerdaFormula.Published)]
    [InlineData(LerdaFormula.AppendixC)]
    public void The_papers_growth_formulas_are_flagged_as_approximate(LerdaFormula formula)
    {
        WithSlowGrowth(formula);

        Assert.Contains(WarningCode.PublishedFormulaApproximate, warnings.Codes());
    }

    /// <summary>The largest relative error in 5qx at ages 60–84.</summary>
    private static double LargestMissFromSixty(LifeTable table)
    {
        var found = Given.FiveYearQx(table, to: 85);
        var truth = Given.FiveYearQx(Ordinary, to: 85);
        var misses = found.Zip(truth, (q, trueQ) => Math.Abs(q / trueQ - 1));
        return misses.Skip(60 / 5).Max();
    }

    /// <summary>Lerda's IV.3 for a five-year group, by summing deaths in small steps.</summary>
    private static double ObservedAx(Siler law, int age, double growth)
    {
        const int Steps = 1000;
        const double Step = N / Steps;

        var allDeaths = 0.0;
        var yearsLived = 0.0;
        for (var i = 0; i < Steps; i++)
        {
            var t = (i + 0.5) * Step;
            var stationaryDeaths = law.Survivors(age + t - Step / 2) - law.Survivors(age + t + Step / 2);
            var deaths = Math.Exp(-growth * t) * stationaryDeaths;
            allDeaths += deaths;
            yearsLived += t * deaths;
        }
        return yearsLived / allDeaths;
    }

    private LifeTable WithSlowGrowth(LerdaFormula formula)
    {
        var ages = SteadyDeaths.Ages;
        var options = new LerdaOptions
        {
            Ax = [.. Enumerable.Repeat<double?>(A, ages.Open), null],
            GrowthRates = [.. Enumerable.Repeat(R, ages.Count)],
            Formula = formula,
        };
        return Lerda(SteadyDeaths, options);
    }

    private LifeTable Lerda(LifeTable truth, LerdaOptions options)
    {
        var column = PersonYearsColumn.FromPersonYears(Sex.Male, truth.Ages, truth.PersonYears);
        return LerdaInversion.Solve(column, options, Given.West, warnings).Table;
    }
}
