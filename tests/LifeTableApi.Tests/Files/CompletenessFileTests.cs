using System.IO.Compression;
using System.Xml.Linq;

namespace LifeTableApi.Tests;

/// <summary>Mozambique's women in each layout. The R package DDM 1.3-21 gives their completeness.</summary>
[Collection(nameof(SharedApi))]
public class CompletenessFileTests(Api api)
{
    private const double ByDdm = 0.672938;
    private const double DdmTolerance = 1e-5;

    private static readonly JsonObject Example = Examples.Request("completeness");

    private static string TwoStates =>
        "state,sex,year1,years,age,population1,population2,deaths\n"
        + Rows(row => $"North,female,1997,10,{row.Age},{row.First},{row.Second},{row.Deaths}")
        + Rows(row => $"South,female,1991,10,{row.Age},{row.First},{row.Second},{row.Deaths / 2}");

    [Theory]
    [InlineData("age,population1,population2,deaths", "interval=10")]
    [InlineData("Edad,Primer censo,Segundo censo,Defunciones", "first.date=1997-08-01&second.date=2007-08-01")]
    [InlineData("Age,Population 1997,Population 2007,Deaths", "")]
    [InlineData("age,a,b,c", "interval=10&column.first=B&column.second=C&column.deaths=D")]
    public async Task Censuses_side_by_side_are_read(string header, string query)
    {
        var file = header + "\n" + Rows(row => $"{row.Age},{row.First},{row.Second},{row.Deaths}");

        var result = await api.OnlyTable($"completeness?sex=female&{query}", file);

        Assert.Equal(ByDdm, CompletenessOf(result), DdmTolerance);
    }

    [Fact]
    public async Task A_column_of_years_is_the_interval_of_each_population()
    {
        var answer = await api.Client.Post("batch/completeness", TwoStates);

        Assert.Equal([0.6729, 0.3365], answer.Lines.Select(line => Math.Round(CompletenessOf(line), 4)));
    }

    [Fact]
    public async Task Deaths_by_year_are_those_between_the_censuses_in_the_same_file()
    {
        string People(int year, Row row) =>
            year switch
            {
                1997 => $"{row.First}",
                2007 => $"{row.Second}",
                _ => "",
            };
        string Year(int year) => Rows(row => $"{year},{row.Age},{People(year, row)},{DeathsIn(year, row)}");
        var file = "Year,Age,Population,Deaths\n" + string.Concat(Enumerable.Range(1995, 14).Select(Year));

        var result = await api.OnlyTable("completeness?sex=female", file);

        Assert.Equal(ByDdm, CompletenessOf(result), DdmTolerance);
    }

    [Fact]
    public async Task Three_parts_are_brought_to_the_groups_that_they_share()
    {
        string Deaths(int year) =>
            Rows(row =>
                row.Age == 0 ? $"{year},0,1\n{year},1,{row.Deaths - 1}" : $"{year},{row.Age},{DeathsIn(year, row)}"
            );
        var deaths = "Year,Age,Female\n" + string.Concat(Enumerable.Range(1995, 14).Select(Deaths));

        var answer = await api.Client.Post("batch/completeness", Parts(deaths));

        Assert.Equal(ByDdm, CompletenessOf(Assert.Single(answer.Lines)), DdmTolerance);
    }

    [Fact]
    public async Task Deaths_far_from_the_middle_of_the_interval_are_warned_of()
    {
        var deaths = "Year,Age,Female\n" + Rows(row => $"2007,{row.Age},{row.Deaths}");

        var answer = await api.Client.Post("batch/completeness", Parts(deaths));

        Assert.Contains("keys-differ", Assert.Single(answer.Lines).Warnings());
    }

    [Fact]
    public async Task Deaths_with_no_census_fail_alone()
    {
        var deaths = "Age,Female,Male\n" + Rows(row => $"{row.Age},{row.Deaths},{row.Deaths + 9}");

        var answer = await api.Client.Post("batch/completeness", Parts(deaths));

        Assert.Equal([null, "unpaired-table"], answer.Lines.Select(line => (string?)line["error"]?["code"]));
    }

    [Fact]
    public async Task A_route_of_two_parts_refuses_a_third()
    {
        var answer = await api.Client.Post("batch/from-censuses", Parts(deaths: "Age,Female\n0,1\n5,1"));

        Assert.Contains("deaths", answer.Expect(400).Detail);
    }

    [Fact]
    public async Task A_column_of_net_migrants_may_be_negative()
    {
        var file =
            "age,population1,population2,deaths,net_migrants\n"
            + Rows(row => $"{row.Age},{row.First},{row.Second},{row.Deaths},{-100 - row.Age}");

        var result = await api.OnlyTable("completeness?sex=female&interval=10", file);

        Assert.Equal(-105, (double)result["method"]!["netMigration"]![1]!);
    }

    [Fact]
    public async Task One_column_of_population_is_one_census()
    {
        var file = "age,population,deaths\n" + Rows(row => $"{row.Age},{row.First},{row.Deaths}");
        var byJson = await api.Client.Post("completeness", Example.Without("second"));

        var result = await api.OnlyTable("completeness?sex=female", file);

        Assert.Equal(CompletenessOf(byJson.Json), CompletenessOf(result));
    }

    [Fact]
    public async Task Two_unnamed_columns_are_offered_as_the_censuses()
    {
        var file = "age,a,b,deaths\n" + Rows(row => $"{row.Age},{row.First},{row.Second},{row.Deaths}");

        var answer = await api.Client.Post("batch/completeness?sex=female&interval=10", file);

        Assert.Equal("column.first=B&column.second=C", (string?)answer.Expect(400).Json["fixes"]![0]!["query"]);
    }

    [Fact]
    public async Task An_empty_group_is_traced_to_its_cell()
    {
        var file =
            "age,pop1,pop2,deaths\n"
            + Rows(row => $"{row.Age},{row.First},{(row.Age == 40 ? 0 : row.Second)},{row.Deaths}");

        var line = await api.OnlyTable("completeness?sex=female&interval=10", file);

        Assert.StartsWith("Cell C10", (string?)line["error"]!["detail"]);
    }

    [Fact]
    public async Task A_summary_has_a_row_of_estimates_for_each_population()
    {
        var answer = await api.Client.Post("batch/completeness?columns=summary&format=csv", TwoStates);

        var rows = answer.Expect(200).Text.TrimEnd().Split('\n').Select(row => row.Split(',')).ToArray();
        var ggb = Array.IndexOf(rows[0], "ggb");
        Assert.Equal([0.7038, 0.3519], rows[1..].Select(row => Math.Round(double.Parse(row[ggb]), 4)));
    }

    [Fact]
    public async Task A_workbook_has_sheets_of_the_estimates_and_of_their_points()
    {
        var answer = await api.Client.Post("batch/completeness?format=xlsx", TwoStates);

        using var book = new ZipArchive(new MemoryStream(answer.Expect(200).Bytes));
        var sheets = XDocument.Load(book.GetEntry("xl/workbook.xml")!.Open()).Descendants().Attributes("name");
        Assert.Equal(
            ["Life tables", "Completeness", "Diagnostic points", "Method and warnings"],
            sheets.Select(name => name.Value)
        );
    }

    [Fact]
    public async Task A_workbook_reads_back_to_its_corrected_tables_alone()
    {
        var direct = await api.Client.Post("batch/completeness", TwoStates);
        var book = await api.Client.Post("batch/completeness?format=xlsx", TwoStates);

        var again = await api.Client.Post("batch/from-rates", book.Bytes);

        var expected = direct.Lines.Select(line => line["adjusted"]!.E0());
        Assert.Equal(expected, again.Lines.Select(line => line.E0()), (one, other) => Math.Abs(one - other) < 1e-6);
    }

    [Fact]
    public async Task A_numbered_population_beside_deaths_is_still_a_table_from_counts()
    {
        var file = "age,population1,deaths\n" + Rows(row => $"{row.Age},{row.First},{row.Deaths}");

        var table = await api.OnlyTable("tables?sex=female", file);

        Assert.Equal("from-counts", (string?)table["method"]!["name"]);
    }

    private static double CompletenessOf(JsonNode result) =>
        (double?)result["completeness"] ?? throw new InvalidOperationException(result.ToJsonString());

    /// <summary>The years outside the censuses have deaths that would spoil the estimate.</summary>
    private static double DeathsIn(int year, Row row) => year is >= 1997 and <= 2007 ? row.Deaths : 3 * row.Deaths;

    private static MultipartFormDataContent Parts(string deaths) =>
        new()
        {
            { new StringContent("Year,Age,Female\n" + Rows(row => $"1997,{row.Age},{row.First}")), "first", "1.csv" },
            { new StringContent("Year,Age,Female\n" + Rows(row => $"2007,{row.Age},{row.Second}")), "second", "2.csv" },
            { new StringContent(deaths), "deaths", "d.csv" },
        };

    private static string Rows(Func<Row, string> line)
    {
        Row RowOf(JsonNode? age, int group) =>
            new(
                (int)age!,
                First: (double)Example["first"]!["population"]![group]!,
                Second: (double)Example["second"]!["population"]![group]!,
                Deaths: (double)Example["deaths"]![group]!
            );

        return string.Concat(Example["age"]!.AsArray().Select(RowOf).Select(row => line(row) + "\n"));
    }

    private sealed record Row(int Age, double First, double Second, double Deaths);
}
