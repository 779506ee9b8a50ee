using LifeTableApi.Domain.Inversion;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests.Inversion;

public class MoyaTests
{
    // From the paper's table 2.
    private const double TrueL5 = 96_334;
    private const double UnderFivePersonYears = 483_585;

    // A hundredth of a person, to step just inside or outside the range of l5.
    private const double Nudge = 0.01;

    private readonly WarningLog warnings = [];

    /// <summary>Each column of q in the paper, by its table and its l5.</summary>
    public static TheoryData<string, int> PrintedColumns =>
        new()
        {
            { "table2", 96_334 },
            { "table2", 96_360 },
            { "table2", 96_320 },
            { "table2", 96_340 },
            { "table3", 96_302 },
            { "table3", 96_270 },
        };

    [Theory]
    [MemberData(nameof(PrintedColumns))]
    public void A_printed_l5_gives_its_printed_qx(string paperTable, int l5)
    {
        var printed = Given.Numbers(Given.Moya(paperTable)["qxByL5"]![$"{l5}"]);

        var table = Moya(paperTable).Solve(l5, warnings).Table;

        Near.Equal(printed, Given.FiveYearQx(table), 1e-5);
    }

    [Theory]
    [MemberData(nameof(PrintedColumns))]
    public void Every_l5_keeps_the_printed_person_years(string paperTable, int l5)
    {
        var printed = Given.Numbers(Given.Moya(paperTable)["nLx"]);

        var table = Moya(paperTable).Solve(l5, warnings).Table;

        Near.Equal(printed, table.Merge(AgeGrid.FiveYear(80)).PersonYears, 1);
    }

    [Theory]
    [InlineData("table2", 96_320, 96_360)]
    [InlineData("table3", 96_265, 96_275)]
    public void The_smoothest_l5_is_one_that_the_paper_accepts(string paperTable, double low, double high)
    {
        var solution = Moya(paperTable).Solve(l5: null, warnings);

        Assert.InRange(solution.L5!.Value, low, high);
    }

    [Theory]
    [InlineData("low")]
    [InlineData("high")]
    public void Just_inside_the_range_of_l5_some_q_is_almost_zero(string end)
    {
        var moya = Moya("table2");
        var (low, high) = moya.Solve(l5: null, warnings).L5Range!.Value;
        var l5 = end == "low" ? low + Nudge : high - Nudge;

        var table = moya.Solve(l5, warnings).Table;

        Assert.InRange(table.Qx.Min(), 0, 1e-6);
    }

    [Theory]
    [InlineData("low")]
    [InlineData("high")]
    public void Just_outside_its_range_l5_is_refused(string end)
    {
        var moya = Moya("table2");
        var (low, high) = moya.Solve(l5: null, warnings).L5Range!.Value;
        var l5 = end == "low" ? low - Nudge : high + Nudge;

        var refusal = Assert.Throws<NoAnswerException>(() => moya.Solve(l5, warnings));

        Assert.Equal(NoAnswerCode.L5OutOfRange, refusal.Code);
    }

    [Theory]
    [InlineData(96_320, "Raise l5")]
    [InlineData(96_360, "Lower l5")]
    public void A_zigzag_says_which_way_to_move_l5_as_the_papers_example_does(double l5, string advice)
    {
        Moya("table2").Solve(l5, warnings);

        var zigzag = Assert.Single(warnings, warning => warning.Code == WarningCode.L5Zigzag);
        var secondSentence = zigzag.Message.ToString().Split(". ")[1];
        Assert.StartsWith(advice, secondSentence);
    }

    [Fact]
    public void The_l5_that_the_paper_settles_on_does_not_zigzag()
    {
        Moya("table2").Solve(96_340, warnings);

        Assert.DoesNotContain(WarningCode.L5Zigzag, warnings.Codes());
    }

    [Fact]
    public void Infants_are_split_by_the_papers_formula()
    {
        const double F0 = 0.2;
        const double F1 = 1.4;
        var l1 = (UnderFivePersonYears - F0 * 100_000 - (4 - F1) * TrueL5) / (1 - F0 + F1);

        var table = Moya("table2", new InfantFactors(F0, F1)).Solve(TrueL5, warnings).Table;

        Assert.Equal(l1, table.SurvivorsAt(1), 1e-6);
    }

    [Theory]
    [InlineData(0.9, 1.5)]
    [InlineData(0.6, 3.9)]
    public void Factors_that_give_an_impossible_l1_still_keep_5L0(double f0, double f1)
    {
        var table = Moya("table2", new InfantFactors(f0, f1)).Solve(TrueL5, warnings).Table;

        Assert.Equal(UnderFivePersonYears, table.PersonYearsBetween(0, 5), 1e-6);
    }

    [Theory]
    [InlineData(0.9, 1.5)]
    [InlineData(0.6, 3.9)]
    public void Factors_that_give_an_impossible_l1_get_a_warning(double f0, double f1)
    {
        Moya("table2", new InfantFactors(f0, f1)).Solve(TrueL5, warnings);

        Assert.Contains(WarningCode.InfantSplitFallback, warnings.Codes());
    }

    [Fact]
    public void Solved_together_male_q_is_nowhere_below_female_q()
    {
        var (male, female) = SolveSexesThatWouldCross();

        var pairs = Given.FiveYearQx(male.Table).Zip(Given.FiveYearQx(female.Table));
        Assert.All(pairs, pair => Assert.True(pair.First >= pair.Second));
    }

    [Fact]
    public void An_l5_that_moves_to_suit_the_other_sex_gets_a_warning()
    {
        SolveSexesThatWouldCross();

        Assert.Contains(WarningCode.L5Narrowed, warnings.Codes());
    }

    /// <summary>Women's q is 97% of the men's at the paper's l5, so a male l5 far from it would cross them.</summary>
    private (LinkedSolution Male, LinkedSolution Female) SolveSexesThatWouldCross()
    {
        var men = Moya("table2").Solve(TrueL5, warnings).Table;
        double[] womensQx = [.. men.Qx.Select(q => 0.97 * q)];
        var women = LifeTable.FromProbabilities(Sex.Female, men.Ages, womensQx, men.Ax.AsSpan());

        return MoyaInversion.SolveTogether(
            male: Moya("table2"),
            maleL5: 96_320,
            maleWarnings: [],
            female: Moya(SurvivalRatios.Of(women)!),
            femaleL5: null,
            femaleWarnings: warnings
        );
    }

    private MoyaInversion Moya(string paperTable, InfantFactors? factors = null) =>
        Moya(Given.MoyaRatios(paperTable), factors);

    private MoyaInversion Moya(SurvivalRatios ratios, InfantFactors? factors = null) =>
        new(PersonYearsColumn.FromRatios(Sex.Male, ratios), factors, Given.West, warnings);
}
