namespace LifeTableApi.Tests;

[Collection(nameof(SharedApi))]
public class BatchTests(Api api)
{
    /// <summary>Enough for the work to be spread over the cores.</summary>
    private const int LineCount = 1000;

    private const int InvalidLine = 7;
    private const int MalformedLine = 500;

    [Fact]
    public async Task Lines_come_back_in_order_each_with_its_key()
    {
        var answer = await api.Client.Post("batch/from-rates?sex=female", LinesWithNoSexAndTwoFaults());

        var ids = answer.Lines.Select(line => (int)line["key"]!["id"]!);
        Assert.Equal(Enumerable.Range(0, LineCount), ids);
    }

    [Fact]
    public async Task A_bad_line_gets_its_own_error_and_stops_no_other()
    {
        var answer = await api.Client.Post("batch/from-rates?sex=female", LinesWithNoSexAndTwoFaults());

        var codes = answer.Lines.Select(line => (string?)line["error"]?["code"]);
        var errors = codes.Index().Where(code => code.Item is not null);
        Assert.Equal([(InvalidLine, "invalid-request"), (MalformedLine, "malformed-json")], errors);
    }

    [Fact]
    public async Task The_query_fills_in_what_a_line_leaves_out()
    {
        var answer = await api.Client.Post("batch/from-rates?sex=female&axRule=midpoint", LinesWithNoSexAndTwoFaults());

        var lastLine = answer.Lines[LineCount - 1];
        Assert.Equal("female", (string?)lastLine["sex"]);
        Assert.Equal("midpoint", (string?)lastLine["method"]!["axRule"]);
    }

    [Theory]
    [InlineData("axrul=midpoint", "axrul")]
    [InlineData("axRule=middle", "axRule")]
    [InlineData("closure.openAge=500", "closure.openAge")]
    [InlineData("mx=1,2", "mx")]
    [InlineData("format=svg", "format")]
    public async Task A_wrong_option_refuses_the_whole_batch(string query, string field)
    {
        var answer = await api.Client.Post("batch/from-rates?" + query, Sample.Plain);

        answer.Expect(400);
        Assert.Contains(field, answer.Errors);
    }

    [Fact]
    public async Task One_item_is_answered_as_its_own_route_would()
    {
        var femaleE0 = await api.E0FromRates("female");

        var answer = await api.Client.Post("batch/from-rates?item=2", Sample.Plain);

        Assert.Equal(femaleE0, answer.Json.E0());
    }

    [Fact]
    public async Task An_item_past_the_last_is_not_found()
    {
        var answer = await api.Client.Post("batch/from-rates?item=3", Sample.Plain);

        answer.Expect(404, "not-found");
    }

    /// <summary>NDJSON, keyed by each line's index, with Windows line ends and blank lines between.</summary>
    private static string LinesWithNoSexAndTwoFaults()
    {
        var goodRequest = Examples.Request("from-rates").With("""{"sex": null}""").ToJsonString();

        string Line(int id)
        {
            var afterKey = id switch
            {
                InvalidLine => "\"mx\": [-1]}",
                MalformedLine => "\"mx\": [0.1,",
                _ => goodRequest.TrimStart('{'),
            };
            return $$"""{"key": {"id": {{id}}}, {{afterKey}}""";
        }

        return string.Join("\r\n\r\n", Enumerable.Range(0, LineCount).Select(Line));
    }
}
