using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using static LifeTableApi.Files.Tests.Tables.Download;

namespace LifeTableApi.Files.Tests.Tables;

public class NumberEvidenceTests
{
    private static readonly ReadOptions Men = new() { Sex = Sex.Male };

    [Theory]
    [InlineData(Measure.Mx, "B")]
    [InlineData(Measure.Qx, "C")]
    [InlineData(Measure.Lx, "E")]
    public void A_table_with_no_header_is_read_by_its_numbers(Measure measure, string column)
    {
        var file = Lines(x => $"{x},{Mx(x):F6},{Qx(x):F6},{1 - Qx(x):F6},{Lx(x):F0},{PersonYears(x):F0},{Ex(x):F2}");

        var table = Assert.Single(TablesIn(file, measure, Men));

        Assert.Equal(column, table.ValueColumn);
        Assert.Equal([WarningCode.ReadByNumbers], Warnings(table));
    }

    [Theory]
    [InlineData("Lx")]
    [InlineData("S(x)")]
    public void A_column_that_falls_from_a_radix_is_survivors(string heading)
    {
        var file = $"Age,{heading},Qx\n" + Lines(x => $"{x},{Lx(x):F0},{Qx(x):F6}");

        Assert.Equal($"B: {heading}", Assert.Single(TablesIn(file, Measure.Lx, Men)).ValueColumn);
    }

    [Fact]
    public void Probabilities_headed_as_rates_are_refused_as_rates()
    {
        var file = "Age,Mortality rate,lx\n" + Lines(x => $"{x},{Qx(x):F6},{Lx(x):F0}");

        var fault = Assert.Throws<FileFaultException>(() => TablesIn(file, Measure.Mx, Men));

        Assert.Contains("column.mx=B", fault.Message);
    }

    [Fact]
    public void The_users_word_outranks_the_numbers()
    {
        var file = "Age,Mortality rate,lx\n" + Lines(x => $"{x},{Qx(x):F6},{Lx(x):F0}");
        var options = Men with { Columns = new Dictionary<Measure, string[]> { [Measure.Mx] = ["B"] } };

        Assert.Empty(Warnings(Assert.Single(TablesIn(file, Measure.Mx, options))));
    }

    [Fact]
    public void Unnamed_life_expectancies_are_not_built_as_survivors()
    {
        var table = Assert.Single(TablesIn("Age,Men\n" + Lines(x => $"{x},{Ex(x):F2}"), Measure.Lx));

        Assert.Throws<FileFaultException>(() => Warnings(table));
    }

    [Fact]
    public void Survivors_show_the_unit_of_probabilities()
    {
        var file = "Age,qx,lx\n" + Lines(x => $"{x},{1000 * Qx(x):F4},{Lx(x):F0}");

        Assert.Equal(1000, Assert.Single(TablesIn(file, Measure.Qx, Men)).Per);
    }

    [Fact]
    public void Commutation_columns_are_no_rates_counts_or_ax()
    {
        var rows = Lines(x =>
            $"{x},{Qx(x):F6},{Lx(x):F0},{Discounted(x):F0},{SumFrom(x, Claims):F0},{SumFrom(x, Claims) / Discounted(x):F4},{SumFrom(x, Discounted):F0}"
        );

        var held = MeasureInventory.Of(Opener("x,q(x),l(x),D(x),M(x),A(x),N(x)\n" + rows), Men, CancellationToken.None);

        Assert.Equal([Measure.Qx, Measure.Lx], held.Select(column => column.Measure));

        static double Discounted(int age) => Lx(age) * Math.Pow(1.02, -age);
        static double Claims(int age) => Discounted(age) * Qx(age) / 1.02;
    }

    [Fact]
    public void The_files_own_life_expectancy_is_carried_along()
    {
        var file = "Age,qx,ex\n" + Lines(x => $"{x},{Qx(x):F6},{Ex(x):F2}");

        var stated = Assert.Single(TablesIn(file, Measure.Qx, Men)).ExpectancyAt(0)!;

        Assert.Equal(Ex(0), stated.Years, tolerance: 0.005);
        Assert.Equal("C2", stated.Cell);
    }

    [Theory]
    [InlineData(3, "C: lx")]
    [InlineData(5, null)]
    public void Only_coarse_rates_name_a_better_column(int decimals, string? better)
    {
        var file = "Age,mx,lx\n" + Lines(x => $"{x},{Math.Round(Mx(x), decimals)},{Lx(x):F0}");

        Assert.Equal(better, Assert.Single(TablesIn(file, Measure.Mx, Men)).Coarseness?.BetterColumn);
    }
}
