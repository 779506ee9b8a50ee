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

    private static IEnumerable<string?> Roles(JsonNode items) => items.AsArray().Select(item => (string?)item!["role"]);
}
