using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using static LifeTableApi.Files.Tests.Tables.Download;

namespace LifeTableApi.Files.Tests.Tables;

public class MisleadingWordTests
{
    private static readonly ReadOptions Men = new() { Sex = Sex.Male };

    private static string Rates { get; } = Lines(x => $"{x},{Mx(x):F6}");

    private static string TwoRates { get; } = Lines(x => $"{x},{Mx(x):F6},{0.8 * Mx(x):F6}");

    [Fact]
    public void A_unit_does_not_outrank_a_symbol()
    {
        var file = "Age,qx\n,rate\n" + Rates;

        Assert.Single(TablesIn(file, Measure.Qx, Men));
        Assert.Throws<FileFaultException>(() => TablesIn(file, Measure.Mx, Men));
    }

    [Fact]
    public void An_id_is_neither_ages_nor_values()
    {
        var file = "AgeId,Age,Count\n" + Lines(x => $"{(x * 37 + 5) % 113},{x},{Lx(x) * Qx(x):F0}");

        var table = Assert.Single(TablesIn(file, Measure.Deaths, Men));

        Assert.Equal(["B: Age", "C: Count"], [table.AgeColumn, table.ValueColumn]);
    }

    [Fact]
    public void A_column_of_unknown_sex_is_no_key()
    {
        var file = "Edad,Hombres,Mujeres,No especificado\n" + Lines(x => $"{x},{x * x},{x * x + 9},0");

        var men = TablesIn(file, Measure.Deaths).Single(table => table.Sex == Sex.Male);

        Assert.Empty(men.Key);
    }

    [Fact]
    public void A_block_of_unknown_sex_is_not_of_the_sex_above_it()
    {
        var rows = Keyed("");
        var file = $",Edad,mx\nHombres\n{rows}Mujeres\n{rows}Indeterminado\n{rows}";

        Assert.Equal([Sex.Male, Sex.Female, null], Sexes(file));
    }

    [Fact]
    public void Sexes_are_found_some_rows_above_the_symbols() =>
        Assert.Equal([Sex.Male, Sex.Female], Sexes(",Men,Women\nAge,,\nx,,\n,mx,mx\n" + TwoRates));

    [Theory]
    [InlineData("1949/51 M,1949/51 F")]
    [InlineData("mx_h,mx_m")]
    public void A_letter_ending_a_heading_is_its_sex(string headings) =>
        Assert.Equal([Sex.Male, Sex.Female], Sexes($"Age,{headings}\n{TwoRates}"));

    [Fact]
    public void A_letter_ending_a_title_is_its_sex() =>
        Assert.Equal([Sex.Male, Sex.Female], Sexes($"1949/51 M\nAge,mx\n{Rates}1949/51 F\nAge,mx\n{Rates}"));

    [Fact]
    public void A_letter_ending_a_key_is_its_sex() =>
        Assert.Equal([Sex.Male, Sex.Female], Sexes("table,age,mx\n" + Keyed("1949/51 M") + Keyed("1949/51 F")));

    [Fact]
    public void The_query_does_not_make_men_of_women() =>
        Assert.Throws<FileFaultException>(() => TablesIn("Age,1949/51 F\n" + Rates, Measure.Mx, Men));

    [Theory]
    [InlineData("male", "1", "0")]
    [InlineData("is_female", "FALSE", "TRUE")]
    public void A_column_of_yes_and_no_gives_the_sex(string heading, string men, string women) =>
        Assert.Equal([Sex.Male, Sex.Female], Sexes($"{heading},age,mx\n" + Keyed(men) + Keyed(women)));

    [Fact]
    public void Letters_of_towns_are_not_the_sex() =>
        Assert.Equal([Sex.Male, Sex.Male], Sexes("town,sex,age,mx\n" + Keyed("A,male") + Keyed("B,male")));

    [Fact]
    public void One_key_cell_in_another_case_is_the_same_key()
    {
        var file = "town,age,mx\n" + Keyed("Old Town").Replace("Old Town,40,", "OLD  town,40,") + Keyed("Port");

        Assert.Equal(["Old Town", "Port"], TablesIn(file, Measure.Mx, Men).Select(table => table.Key[0].Value));
    }

    [Fact]
    public void A_constant_column_says_what_a_plain_value_is()
    {
        var file = "what,age,OBS_VALUE\n" + Keyed("PROBDEATH");

        Assert.Single(TablesIn(file, Measure.Qx, Men));
        Assert.Throws<FileFaultException>(() => TablesIn(file, Measure.Mx, Men));
    }

    [Fact]
    public void An_open_group_with_no_start_follows_the_oldest_age_that_has_a_number()
    {
        var file = "age,deaths\nY_LT1,9\nY1,3\nY2,4\nY3,5\nY4,:\nY_OPEN,70\n";

        Assert.Equal([0, 1, 2, 3, 4], Assert.Single(TablesIn(file, Measure.Deaths, Men)).Read([]).Ages);
    }

    private static string Keyed(string key) => Lines(x => $"{key},{x},{Mx(x):F6}");

    private static IEnumerable<Sex?> Sexes(string file) => TablesIn(file, Measure.Mx).Select(table => table.Sex);
}
