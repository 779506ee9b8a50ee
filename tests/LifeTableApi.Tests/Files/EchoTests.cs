namespace LifeTableApi.Tests;

/// <summary>The route and the request that echo=request adds to a batch's results.</summary>
[Collection(nameof(SharedApi))]
public sealed class EchoTests(Api api)
{
    private const string RatesPerThousand = "age,mx\n0,20\n1,1\n5,0.5\n10,0.4\n15,1\n20,2\n25,3\n30+,25\n";

    public static TheoryData<string> Routes => [.. Operations.All.Select(operation => operation.Name)];

    [Theory]
    [MemberData(nameof(Routes))]
    public async Task An_echoed_request_gives_the_same_result_at_its_route(string name)
    {
        var batch = await api.Client.Post($"batch/{name}?echo=request", Examples.Request(name).ToJsonString());
        var line = batch.Lines.Single().AsObject();

        var alone = await api.Client.Post((string)line["route"]!, line["request"]!);

        line.Remove("route");
        line.Remove("request");
        Assert.True(JsonNode.DeepEquals(line, alone.Expect(200).Json));
    }

    [Fact]
    public async Task A_table_of_a_file_is_echoed_as_it_was_read()
    {
        var batch = await api.Client.Post("batch/tables?sex=female&per=1000&echo=request", RatesPerThousand);
        var line = batch.Lines.Single();

        const string Expected = """
            {"sex":"female","per":1000,"age":[0,1,5,10,15,20,25,30],"mx":[20,1,0.5,0.4,1,2,3,25]}
            """;
        Assert.Equal("life-tables/from-rates", (string?)line["route"]);
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(Expected), line["request"]), $"{line["request"]}");
    }

    [Fact]
    public async Task Counts_that_stop_at_a_closed_group_keep_their_interval_when_posted_back()
    {
        var rows = Enumerable
            .Range(0, 17)
            .Select(group => $"{5 * group}-{5 * group + 4},{Math.Round(10 * Math.Exp(0.4 * group))},100000");
        var file = string.Join('\n', ["age,deaths,population", .. rows]);
        var line = (await api.Client.Post("batch/from-counts?sex=male&echo=request", file)).Lines.Single();

        var alone = await api.Client.Post((string)line["route"]!, line["request"]!);

        Assert.Equal("extrapolated", (string?)line["request"]!["lastAx"]);
        Assert.True(JsonNode.DeepEquals(line["table"], alone.Expect(200).Json["table"]));
    }

    [Theory]
    [InlineData("echo=request&format=csv")]
    [InlineData("echo=request&columns=e0")]
    [InlineData("echo=yes")]
    public async Task An_echo_that_cannot_be_given_is_refused(string query)
    {
        var answer = await api.Client.Post($"batch/from-rates?sex=female&per=1000&{query}", RatesPerThousand);

        Assert.Contains("echo", answer.Expect(400, "invalid-request").Errors);
    }
}
