namespace LifeTableApi.Tests;

[Collection(nameof(SharedApi))]
public class FixTests(Api api)
{
    private static string PerThousand => "Age,Men\n" + Sample.Rows(group => $"{group.Label},{group.MaleRate * 1000}");

    [Fact]
    public async Task A_failing_table_is_offered_the_unit_that_mends_it()
    {
        var line = (await api.Client.Post("batch/from-rates", PerThousand)).Lines.Single();

        Assert.Equal(["per=1000"], Queries(line["error"]!));
    }

    [Fact]
    public async Task A_fix_that_only_uncovers_another_refusal_comes_with_the_next_option()
    {
        var file = PerThousand.Replace("Men", "mx");

        var problem = (await api.Client.Post("batch/from-rates", file)).Expect(400).Json;
        var table = await api.OnlyTable("from-rates?" + Queries(problem)[0], file);

        Assert.Equal(["sex=male&per=1000", "sex=female&per=1000", "sex=both&per=1000"], Queries(problem));
        Assert.Equal(await api.E0FromRates("male"), table.E0(), 1e-6);
    }

    [Fact]
    public async Task A_fix_is_labelled_in_the_users_language()
    {
        var line = (await api.Client.Post("batch/from-rates?lang=es", PerThousand)).Lines.Single();

        Assert.Equal("Los valores son por 1000.", (string?)line["error"]!["fixes"]![0]!["label"]);
    }

    [Fact]
    public async Task A_column_of_another_measure_is_sent_to_its_route_and_never_offered_as_survivors()
    {
        var file = "Age,mx\n" + Sample.Rows(group => $"{group.Label},{group.Male}");

        var problem = (await api.Client.Post("batch/from-survivors?sex=male", file)).Expect(400).Json;

        var fix = Assert.Single(problem["fixes"]!.AsArray())!;
        Assert.Null(fix["query"]);
        Assert.Contains("batch/from-rates", (string?)fix["label"]);
    }

    [Fact]
    public async Task A_table_that_no_option_mends_is_offered_none()
    {
        var file =
            "Age,Men\n" + Sample.Rows(group => $"{group.Label},{(group == Sample.Groups[4] ? "lost" : group.Male)}");

        var line = (await api.Client.Post("batch/from-rates", file)).Lines.Single();

        Assert.Empty(Queries(line["error"]!));
    }

    private static string[] Queries(JsonNode problem) =>
        [.. problem["fixes"]!.AsArray().Select(fix => (string)fix!["query"]!)];
}
