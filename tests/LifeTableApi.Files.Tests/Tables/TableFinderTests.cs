using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Meaning;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Tables;
using LifeTableApi.Files.Tests.Meaning;
using static LifeTableApi.Files.Tests.Tables.Runs;

namespace LifeTableApi.Files.Tests.Tables;

public class TableFinderTests
{
    [Theory]
    [InlineData("Age|qx|mx|Other", "C")]
    [InlineData("Age|Male|Female", "BC")]
    [InlineData("Age|qx|Other", "")]
    public void Unlabelled_columns_are_taken_only_where_none_names_a_measure(string header, string letters) =>
        Assert.Equal(letters, string.Concat(Find(Rates, Under(header)).Select(table => table.Columns.Values.Letter)));

    [Fact]
    public void Each_table_takes_the_ax_of_its_own_sex()
    {
        var tables = Find(Rates, Under("Age|mx male|mx female|ax female|ax male"));

        Assert.Equal(["E", "D"], tables.Select(table => table.Columns.Ax?.Letter));
    }

    [Fact]
    public void Two_columns_for_one_table_are_ambiguous()
    {
        var fault = Assert.Throws<FileFaultException>(() => Find(Rates, Under("Age|mx|Rate")));

        Assert.Equal("column.mx=B", fault.Reason.Remedies.Single().ToString());
    }

    [Fact]
    public void A_title_that_names_the_measures_twin_rules_a_table_out() =>
        Assert.Empty(Find(Rates, Under("Age|Male", "Probability of dying")));

    [Fact]
    public void Years_above_columns_are_keys() =>
        Assert.Equal(["year=2019", "year=2020"], Find(Rates, Under("Age|2019|2020")).Select(KeyText));

    [Fact]
    public void Only_titles_that_vary_are_keys()
    {
        var tables = Find(Rates, Under("Age|mx", "Chile", "North"), Under("Age|mx", "Chile", "South"));

        Assert.Equal(["block2=North", "block2=South"], tables.Select(KeyText));
    }

    [Fact]
    public void The_users_sex_leaves_out_tables_of_another()
    {
        var women = Rates with { Options = new ReadOptions { Sex = Sex.Female } };

        Assert.Equal([Sex.Female], Find(women, Under("Age|Male|Female")).Select(table => table.Sex));
    }

    [Fact]
    public void The_pieces_of_a_scattered_table_are_joined()
    {
        var block = Blocks.Under("Region|Age|mx");

        var tables = Find(Rates, Of(block, "North"), Of(block, "South"), Of(block, "North"));

        Assert.Equal([2, 1], tables.Select(table => table.Run.Rows.Count));
    }

    private static List<FoundTable> Find(TableQuery query, params Run[] runs) =>
        [.. new TableFinder(Surveyor.Survey(runs, query), query).Tables(runs)];

    private static string KeyText(FoundTable table) =>
        string.Join(' ', table.Key.Select(part => $"{part.Key}={part.Value}"));
}
