using LifeTableApi.Domain.Inversion;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests;

public class MoyaAndLerdaTests
{
    private readonly WarningLog warnings = [];

    [Theory]
    [InlineData("table2")]
    [InlineData("table3")]
    public void Moya_reproduces_each_printed_column(string name)
    {
        foreach (var (l5, qx) in Given.Moya(name)["qxByL5"]!.AsObject())
        {
            var table = Moya(Given.MoyaRatios(name)).Solve(double.Parse(l5), warnings).Table;
            Near.Equal(Given.Numbers(qx), Given.FiveYearQx(table), 1e-5);
            Near.Equal(Given.Numbers(Given.Moya(name)["nLx"]), table.Merge(AgeGrid.FiveYear(80)).PersonYears, 1);
        }
    }

    [Theory]
    [InlineData("table2", 96_320, 96_360)]
    [InlineData("table3", 96_265, 96_275)]
    public void Moya_finds_an_l5_that_the_paper_accepts(string name, double low, double high) =>
        Assert.InRange(Moya(Given.MoyaRatios(name)).Solve(null, warnings).L5!.Value, low, high);

    [Fact]
    public void The_range_of_l5_is_exactly_where_every_q_is_valid()
    {
        var moya = Moya(Given.MoyaRatios("table2"));
        var (low, high) = moya.Solve(null, warnings).L5Range!.Value;
        Assert.All([low + 0.01, high - 0.01], l5 => Assert.InRange(moya.Solve(l5, warnings).Table.Qx.Min(), 0, 1e-6));
        Assert.All([low - 0.01, high + 0.01], l5 =>
            Assert.Equal(
                NoAnswerCode.L5OutOfRange,
                Assert.Throws<NoAnswerException>(() => moya.Solve(l5, warnings)).Code
            )
        );
    }

    [Theory]
    [InlineData(96_320, "Raise")]
    [InlineData(96_360, "Lower")]
    [InlineData(96_340, null)]
    public void A_zigzag_says_which_way_to_move_l5_as_the_papers_example_does(double l5, string? advice)
    {
        Moya(Given.MoyaRatios("table2")).Solve(l5, warnings);
        Assert.Equal(
            advice,
            warnings
                .SingleOrDefault(warning => warning.Code == WarningCode.L5Zigzag)
                ?.Message.ToString()
                .Split(". ")[1]
                .Split(' ')[0]
        );
    }

    [Fact]
    public void Infants_are_split_by_the_papers_formula()
    {
        var table = Moya(Given.MoyaRatios("table2"), new(0.2, 1.4)).Solve(96_334, warnings).Table;
        Assert.Equal((483_585 - 0.2 * 1e5 - 2.6 * 96_334) / 2.2, table.Lx[1], 1e-6);
    }

    [Theory]
    [InlineData(0.9, 1.5)]
    [InlineData(0.6, 3.9)]
    public void Factors_that_give_an_impossible_l1_fall_back_and_keep_5L0(double f0, double f1)
    {
        var table = Moya(Given.MoyaRatios("table2"), new(f0, f1)).Solve(96_334, warnings).Table;
        Assert.Equal(483_585, table.PersonYearsBetween(0, 5), 1e-6);
        Assert.Contains(WarningCode.InfantSplitFallback, warnings.Codes());
    }

    [Fact]
    public void With_both_sexes_l5_moves_to_keep_male_q_above_female()
    {
        // Women's q is 97% of the men's at the paper's l5, so a male l5 far from it would cross them.
        var men = Moya(Given.MoyaRatios("table2")).Solve(96_334, warnings).Table;
        var women = LifeTable.FromProbabilities(
            Sex.Female,
            men.Ages,
            [.. men.Qx.Select(q => 0.97 * q)],
            men.Ax.AsSpan()
        );
        var (male, female) = MoyaInversion.SolveTogether(
            Moya(Given.MoyaRatios("table2")),
            96_320,
            [],
            Moya(SurvivalRatios.Of(women)!),
            null,
            warnings
        );
        Assert.All(Given.FiveYearQx(male.Table).Zip(Given.FiveYearQx(female.Table)), pair =>
            Assert.True(pair.First >= pair.Second)
        );
        Assert.Contains(WarningCode.L5Narrowed, warnings.Codes());
    }

    [Fact]
    public void Lerda_with_the_true_factors_returns_the_true_survivors()
    {
        var truth = new Siler().Table(Given.Abridged);
        Near.Relative(truth.Lx, Lerda(truth, new() { Ax = [.. truth.Ax.Cast<double?>()] }).Lx, 1e-10);
    }

    [Fact]
    public void Lerda_with_factors_left_open_beats_Moya_at_old_ages()
    {
        var truth = new Siler().Table(Given.Abridged);
        var moya = Moya(SurvivalRatios.Of(truth)!).Solve(null, warnings).Table;
        double Miss(LifeTable table) =>
            Given
                .FiveYearQx(table, 85)
                .Zip(Given.FiveYearQx(truth, 85), (q, due) => Math.Abs(q / due - 1))
                .Skip(12)
                .Max();
        Assert.True(Miss(Lerda(truth, new())) < Math.Min(0.005, Miss(moya)));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_exact_formula_recovers_a_growing_population(bool rateForEachGroup)
    {
        var law = new Siler(Infant: 0);
        var truth = law.Table(AgeGrid.FiveYear(80));
        double[] growth = [.. truth.Ages.Ages.Select(age => rateForEachGroup ? 0.04 - age / 2000.0 : 0.03)];
        var ax = truth.Ages.Ages.Select(
            (age, i) => i == truth.Ages.Open ? (double?)null : ObservedAx(law, age, growth[i])
        );
        Near.Equal(
            Given.FiveYearQx(truth),
            Given.FiveYearQx(Lerda(truth, new() { Ax = [.. ax], GrowthRates = growth })),
            2e-4
        );
    }

    [Theory]
    [InlineData(LerdaFormula.Published)]
    [InlineData(LerdaFormula.AppendixC)]
    public void The_papers_growth_formulas_hold_as_printed(LerdaFormula formula)
    {
        const double R = 0.004,
            A = 2.5;
        var truth = new Siler(Infant: 0, Background: 0.004).Table(AgeGrid.FiveYear(40));
        var table = Lerda(
            truth,
            new()
            {
                Ax = [.. Enumerable.Repeat<double?>(A, 8), null],
                GrowthRates = [.. Enumerable.Repeat(R, 9)],
                Formula = formula,
            }
        );

        var (l, next, personYears) = (table.SurvivorsAt(20), table.SurvivorsAt(25), truth.PersonYearsBetween(20, 25));
        var meanAge = 2.5 + 25 * (next - l) / (12 * personYears);
        var extra = formula == LerdaFormula.AppendixC ? R * Math.Exp(-R * 2.5) * personYears * (A - meanAge) : 0;
        Assert.Equal((Math.Exp(-R * 2.5) * personYears - A * l + extra) / (Math.Exp(-R * 5) * (5 - A)), next, 1e-6);
        Assert.Contains(WarningCode.PublishedFormulaApproximate, warnings.Codes());
    }

    /// <summary>Lerda's IV.3, by summing deaths in small steps.</summary>
    private static double ObservedAx(Siler law, int age, double growth)
    {
        var steps = Enumerable
            .Range(0, 1000)
            .Select(i => (i + 0.5) / 200)
            .Select(t =>
                (t, Deaths: Math.Exp(-growth * t) * (law.Survivors(age + t - 0.0025) - law.Survivors(age + t + 0.0025)))
            )
            .ToArray();
        return steps.Sum(step => step.t * step.Deaths) / steps.Sum(step => step.Deaths);
    }

    private MoyaInversion Moya(SurvivalRatios ratios, InfantFactors? factors = null) =>
        new(PersonYearsColumn.FromRatios(Sex.Male, ratios), factors, Given.West, warnings);

    private LifeTable Lerda(LifeTable truth, LerdaOptions options) =>
        LerdaInversion
            .Solve(
                PersonYearsColumn.FromPersonYears(Sex.Male, truth.Ages, truth.PersonYears),
                options,
                Given.West,
                warnings
            )
            .Table;
}
