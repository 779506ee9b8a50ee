using CsCheck;
using LifeTableApi.Domain.Inversion;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Testing;

namespace LifeTableApi.Domain.Tests;

public class SingleYearTests
{
    private static readonly Siler Law = new(Hump: 0.01);
    private static readonly LifeTable Truth = Law.Table(AgeGrid.SingleYears(100));
    private static readonly SingleYearRatios Ratios = SingleYearRatios.Of(Truth)!;

    [Fact]
    public void The_ratios_are_those_of_the_laws_person_years()
    {
        Assert.Equal(Law.PersonYears(0, 1), Ratios.Birth, 1e-10);
        Assert.Equal(Law.PersonYears(41, 42) / Law.PersonYears(40, 41), Ratios.Ratios[40], 1e-10);
        Assert.Equal(Law.PersonYears(100, 140) / Law.PersonYears(99, 140), Ratios.Open, 1e-10);
    }

    [Fact]
    public void An_abridged_table_has_none() => Assert.Null(SingleYearRatios.Of(Law.Table(Given.Abridged)));

    [Fact]
    public void The_recovered_table_has_the_ratios_that_were_given() =>
        Near.Equal(Ratios.Ratios, SingleYearRatios.Of(Solve(Ratios))!.Ratios, 1e-12);

    [Fact]
    public void After_childhood_qx_comes_back_within_half_a_percent() =>
        Near.Relative(Truth.Qx[5..], Solve(Ratios).Qx[5..], 0.005);

    [Fact]
    public void Five_decimals_keep_e0_and_leave_no_zigzag()
    {
        foreach (var law in Given.Mortality.Cases(20))
        {
            var truth = law.Table(AgeGrid.SingleYears(90));
            var exact = SingleYearRatios.Of(truth)!;
            var rounded = new SingleYearRatios(Round(exact.Birth), [.. exact.Ratios.Select(Round)], Round(exact.Open));

            var table = Solve(rounded);

            Assert.Equal(truth.Ex[0], table.Ex[0], 0.005);
            Assert.Equal(1, table.Qx[0] / truth.Qx[0], 0.01);
            Near.Relative(truth.Qx[4..], table.Qx[4..], 0.05);

            // The law's own ax at these ages are below the ½ that is assumed.
            Near.Relative(truth.Qx[1..4], table.Qx[1..4], 0.12);
        }

        static double Round(double ratio) => Math.Round(ratio, 5);
    }

    [Fact]
    public void Erratic_ratios_with_years_of_no_deaths_still_give_a_table()
    {
        foreach (var ratios in Seeded.Pick(1, 1, 0.9999, 0.99, 0.6).Array[12, 100].Cases(100))
            Near.ObeysIdentities(Solve(new SingleYearRatios(ratios[0], ratios[1..], Open: 0.5)));
    }

    [Fact]
    public void A_column_that_lacks_its_birth_ratio_is_warned_of()
    {
        var ratios = SingleYearRatios.Of(new Siler(Infant: 0.005).Table(AgeGrid.SingleYears(100)))!;
        var shifted = new SingleYearRatios(ratios.Ratios[0], [.. ratios.Ratios.Skip(1)], ratios.Open);
        WarningLog warnings = [];

        SingleYearInversion.Solve(Sex.Male, shifted, LifeTable.DefaultRadix, warnings);

        Assert.Equal([WarningCode.BirthRatioDoubtful], warnings.Codes());
    }

    private static LifeTable Solve(SingleYearRatios ratios) =>
        SingleYearInversion.Solve(Sex.Male, ratios, LifeTable.DefaultRadix, []);
}
