using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using static LifeTableApi.Files.Tests.Tables.Download;

namespace LifeTableApi.Files.Tests.Shapes;

public class AmbiguousLabelTests
{
    private const string ByLetter = "\nM,0,9\nM,1,4\nM,5,2\nV,0,8\nV,1,3\nV,5,1";

    [Theory]
    [InlineData("Geslacht,Leeftijd,Overledenen" + ByLetter, Sex.Male, Sex.Female)]
    [InlineData("Leeftijd,M,V\n0,9,8\n1,4,3\n5,2,1", Sex.Male, Sex.Female)]
    [InlineData("Leeftijd,2020 M,2020 V\n0,9,8\n1,4,3\n5,2,1", Sex.Male, Sex.Female)]
    [InlineData("Sexo,Edad,Defunciones" + ByLetter, Sex.Female, Sex.Male)]
    public void M_and_V_are_read_in_the_language_of_the_headings(string file, Sex ofM, Sex ofV) =>
        Assert.Equal([ofM, ofV], TablesIn(file, Measure.Deaths).Select(table => table.Sex));

    [Fact]
    public void M_and_V_under_headings_in_neither_language_are_refused() =>
        Assert.Throws<FileFaultException>(() => TablesIn("sex,age,deaths" + ByLetter, Measure.Deaths));

    [Fact]
    public void Sex_codes_settle_M_and_V_in_headings()
    {
        var options = new ReadOptions { SexCodes = new Dictionary<string, Sex> { ["V"] = Sex.Female } };

        var tables = TablesIn("age,M,V\n0,9,8\n1,4,3\n5,2,1", Measure.Deaths, options);

        Assert.Equal([Sex.Male, Sex.Female], tables.Select(table => table.Sex));
    }

    [Fact]
    public void A_lone_label_of_unknown_sex_opens_its_own_block()
    {
        const string file = "Edad,Defunciones\nMujeres\n0,9\n1,4\n5,2\nIndeterminado\n0,1\n1,0\n5,1";

        Assert.Equal([Sex.Female, null], TablesIn(file, Measure.Deaths).Select(table => table.Sex));
    }

    [Fact]
    public void An_empty_row_of_unknown_age_labels_no_block()
    {
        const string file = "Edad,Defunciones\nMujeres\n2020\n0,9\n1,4\n5,2\nIgnorada\n2021\n0,8\n1,3\n5,1";

        Assert.Equal([Sex.Female, Sex.Female], TablesIn(file, Measure.Deaths).Select(table => table.Sex));
    }

    [Theory]
    [InlineData("Rest", false)]
    [InlineData("Remainder", true)]
    public void Only_a_label_that_matches_nothing_is_warned_of(string text, bool isWarnedOf)
    {
        var options = new ReadOptions { Labels = [new LabelMeaning(text, "5+")] };

        var warnings = WarningsOf("age,deaths\n0,9\n1,4\n" + (isWarnedOf ? "5+,2" : "Rest,2"), Measure.Deaths, options);

        Assert.Equal(isWarnedOf, warnings.Contains(WarningCode.LabelUnused));
    }

    [Fact]
    public void A_stacked_ax_that_goes_unused_is_warned_of()
    {
        const string file = "indicator,age,value\nmx,0,0.02\nmx,1,0.001\nmx,5,0.02\nax,0,0.1\nax,1,1.5";

        Assert.Contains(WarningCode.RowsIgnored, WarningsOf(file, Measure.Mx));
    }

    [Fact]
    public void A_letter_names_the_files_own_column_in_a_folded_table()
    {
        const string file = "age,a,b,age,a,b\n0,9,8,15,6,5\n1,4,3,20,7,6\n5,2,1,25,8,7\n10,3,2,30,9,8";
        var options = new ReadOptions { Columns = new Dictionary<Measure, string[]> { [Measure.Deaths] = ["F"] } };

        Assert.Equal(["0=8 1=3 5=1 10=2 15=5 20=6 25=7 30=8"], ShapedFile.Read(file, options: options));
    }

    [Theory]
    [InlineData("|")]
    [InlineData("\t")]
    public void The_separator_is_found_in_one_row_of_ages_across(string separator)
    {
        var file = "Age|0|1|5|10\nDeath rate|0,02|0,001|0,002|0,03".Replace("|", separator);

        Assert.Equal(["Death rate 0=0.02 1=0.001 5=0.002 10=0.03"], ShapedFile.Read(file, Measure.Mx));
    }

    [Fact]
    public void A_share_of_the_population_is_no_count()
    {
        const string file = "age,population (%),population\n0,10,50\n1,30,150\n5,60,300";

        Assert.Equal(["0=50 1=150 5=300"], ShapedFile.Read(file, Measure.Population));
    }

    private static WarningCode[] WarningsOf(string file, Measure measure, ReadOptions? options = null)
    {
        WarningLog warnings = [];
        ShapedFile.TablesIn(file, measure, options)[0].Read(warnings);
        return [.. warnings.Select(warning => warning.Code)];
    }
}
