namespace LifeTableApi.Tests;

[Collection(nameof(SharedApi))]
public class PreviewTests(Api api)
{
    private static string File =>
        "Northern province\nSex;Age;mx\n"
        + Sample.Rows(group => $"Men;{group.Label};{group.Male}")
        + "\nSource: ours\n";

    [Fact]
    public async Task A_preview_says_what_each_row_and_column_was_taken_for()
    {
        var layout = (await api.Client.Post("file-previews", File)).Expect(200).Json["layout"]!;

        Assert.Equal("semicolon", (string?)layout["separator"]);
        Assert.Equal(["title", "header", "data", "ignored"], Roles(layout["rows"]!).Distinct());
        Assert.Equal(["sex", "age", "values"], Roles(layout["columns"]!));
    }

    [Fact]
    public async Task A_preview_lists_the_tables_and_their_routes()
    {
        var preview = (await api.Client.Post("file-previews", File)).Json;

        Assert.Equal("from-rates", (string?)preview["routes"]!.AsArray().Single());
        Assert.Equal("male", (string?)preview["tables"]!.AsArray().Single()!["sex"]);
    }

    [Fact]
    public async Task A_file_that_is_not_understood_still_shows_its_cells()
    {
        var preview = (await api.Client.Post("file-previews", "a,b\nc,d\n")).Expect(200).Json;

        Assert.Equal(2, preview["rows"]!.AsArray().Count);
        Assert.Equal("unreadable-file", (string?)preview["problem"]!["code"]);
    }

    [Fact]
    public async Task A_preview_names_the_measure_that_only_a_title_shows()
    {
        var deaths = "Deaths by age\nAge;Men\n" + Sample.Rows(group => $"{group.Label};12");

        var preview = (await api.Client.Post("file-previews?tables=0", deaths)).Expect(200).Json;

        Assert.Equal("deaths", (string?)preview["measures"]!.AsArray().Single());
    }

    [Fact]
    public async Task A_preview_of_no_tables_stops_at_the_routes()
    {
        var preview = (await api.Client.Post("file-previews?tables=0", File)).Expect(200).Json;

        Assert.Equal("from-rates", (string?)preview["routes"]!.AsArray().Single());
        Assert.Null(preview["tableCount"]);
    }

    [Theory]
    [InlineData("Age,Women,Children ever born,Children dead", "child-mortality")]
    [InlineData("Age,Respondents,Mother alive,Mother dead", "orphanhood")]
    [InlineData("Age,Population,Deaths,Births", null)]
    public async Task A_preview_knows_the_answers_to_a_census_question(string headings, string? route)
    {
        var file = $"{headings}\n15-19,900,800,100\n20-24,900,780,120\n25-29,900,750,150\n30-34,900,700,200\n";

        var preview = (await api.Client.Post("file-previews?tables=0", file)).Expect(200).Json;

        Assert.Equal(route, (string?)preview["survey"]);
    }

    private static IEnumerable<string?> Roles(JsonNode items) => items.AsArray().Select(item => (string?)item!["role"]);
}
