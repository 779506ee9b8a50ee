using CsCheck;
using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Testing;

namespace LifeTableApi.Domain.Tests;

/// <summary>Gompertz's law, μ = a·exp(b·x), has closed forms for its median, its mode and its disparity.</summary>
public class TableSummaryTests
{
    private const double A = 3e-5;
    private const double B = 0.1;

    private static readonly Siler Gompertz = new(Infant: 0, Background: 0, Senescent: A, Slope: B);
    private static readonly double Median = Math.Log(1 + B * Math.Log(2) / A) / B;
    private static readonly double Mode = Math.Log(B / A) / B;

    public static TheoryData<int[]> FullGrids =>
        new([.. AgeGrid.SingleYears(110).Ages], [.. AgeGrid.Abridged(100).Ages], [.. AgeGrid.Abridged(85).Ages]);

    [Theory]
    [MemberData(nameof(FullGrids))]
    public void The_median_is_that_of_the_law(int[] ages) =>
        Assert.Equal(Median, SummaryOn(new AgeGrid(ages)).MedianAgeAtDeath!.Value, 0.02);

    [Theory]
    [MemberData(nameof(FullGrids))]
    public void The_mode_is_that_of_the_law(int[] ages) =>
        Assert.Equal(Mode, SummaryOn(new AgeGrid(ages)).ModalAgeAtDeath!.Value, 0.15);

    [Theory]
    [MemberData(nameof(FullGrids))]
    public void Disparity_is_that_of_the_law(int[] ages)
    {
        // The cumulative hazard is (μ − a) / b, and μ·l integrates to 1.
        var disparity = (1 - A * Gompertz.PersonYears(0, 140)) / B;

        Assert.Equal(disparity, SummaryOn(new AgeGrid(ages)).LifespanDisparity!.Value, 0.03);
    }

    [Fact]
    public void Figures_at_the_tables_own_ages_are_exact_and_raise_no_warning()
    {
        var law = new Siler();
        WarningLog warnings = [];

        var summary = TableSummary.Of(law.Table(AgeGrid.Abridged(100)), warnings);

        Assert.Equal(1 - law.Survivors(1), summary.Q0!.Value, 1e-12);
        Assert.Equal(1 - law.Survivors(5), summary.Q5!.Value, 1e-12);
        Assert.Equal(1 - law.Survivors(60) / law.Survivors(15), summary.AdultQ!.Value, 1e-12);
        Assert.Equal(law.PersonYears(60, 140) / law.Survivors(60), summary.E60!.Value, 1e-9);
        Assert.Empty(warnings);
    }

    [Fact]
    public void An_age_inside_a_group_is_interpolated_with_a_warning()
    {
        WarningLog warnings = [];

        var summary = TableSummary.Of(Gompertz.Table(new AgeGrid([0, 1, 5, 15, 30, 50, 60, 70, 80, 90])), warnings);

        Assert.Equal(Gompertz.PersonYears(65, 140) / Gompertz.Survivors(65), summary.E65!.Value, 0.05);
        Assert.Contains(warnings, warning => warning is { Code: WarningCode.GroupsSplit, Age: 65 });
    }

    [Fact]
    public void A_table_that_starts_late_has_no_figure_that_counts_from_birth()
    {
        var summary = SummaryOn(AgeGrid.Abridged(100, firstAge: 20));

        var adultFigures = new TableSummary
        {
            E60 = summary.E60!.Value,
            E65 = summary.E65!.Value,
            ModalAgeAtDeath = summary.ModalAgeAtDeath!.Value,
        };
        Assert.Equal(adultFigures, summary);
    }

    [Fact]
    public void A_table_that_ends_early_has_no_figure_of_old_age()
    {
        var summary = SummaryOn(AgeGrid.Abridged(55));

        Assert.Equal(
            new TableSummary
            {
                E0 = summary.E0,
                Q0 = summary.Q0,
                Q5 = summary.Q5,
            },
            summary
        );
    }

    [Fact]
    public void A_first_group_of_five_years_gives_no_q0() => Assert.Null(SummaryOn(AgeGrid.FiveYear(100)).Q0);

    [Fact]
    public void A_mode_just_inside_the_open_group_is_estimated_with_a_warning()
    {
        WarningLog warnings = [];

        var summary = TableSummary.Of(Gompertz.Table(AgeGrid.Abridged(80)), warnings);

        Assert.Equal(Mode, summary.ModalAgeAtDeath!.Value, 0.7);
        Assert.Equal([WarningCode.TableExtended], warnings.Codes());
    }

    [Fact]
    public void The_step_up_to_a_constant_closure_is_not_taken_for_the_mode()
    {
        var table = Gompertz.Table(AgeGrid.SingleYears(70));
        var closed = Closure.Apply(table, ClosureLaw.Constant, openAge: 110, exposure: null, warnings: []).Table;

        Assert.Null(TableSummary.Of(closed, []).ModalAgeAtDeath);
    }

    [Fact]
    public void On_any_grid_a_median_is_right_or_missing_or_warned_of()
    {
        foreach (var (law, ages) in Gen.Select(Given.Mortality, Given.Grids).Cases(60))
        {
            WarningLog warnings = [];
            if (TableSummary.Of(law.Table(ages), warnings).MedianAgeAtDeath is { } median)
                Assert.Equal(0.5, law.Survivors(median), warnings.Count == 0 ? 0.003 : 0.03);
        }
    }

    private static TableSummary SummaryOn(AgeGrid ages) => TableSummary.Of(Gompertz.Table(ages), []);
}
