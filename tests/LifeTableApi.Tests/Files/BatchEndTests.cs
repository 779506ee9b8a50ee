namespace LifeTableApi.Tests;

/// <summary>The closing record that end=counts asks for.</summary>
[Collection(nameof(SharedApi))]
public sealed class BatchEndTests(Api api)
{
    private static readonly string Sound = Examples.Request("from-rates").ToJsonString();
    private static readonly string TwoSoundAndOneFaulty = $"{Sound}\n{{}}\n{Sound}";

    [Fact]
    public async Task The_last_line_counts_results_and_failures()
    {
        var answer = await api.Client.Post("batch/from-rates?end=counts", TwoSoundAndOneFaulty);

        Assert.Equal("""{"end":{"results":2,"failures":1,"complete":true}}""", answer.Lines[^1].ToJsonString());
    }

    [Fact]
    public async Task A_client_that_does_not_ask_gets_no_closing_line()
    {
        var answer = await api.Client.Post("batch/from-rates", TwoSoundAndOneFaulty);

        Assert.Equal(3, answer.Lines.Length);
    }

    [Fact]
    public async Task Csv_gains_one_row_with_the_counts_in_its_error_column()
    {
        var plain = await api.Client.Post("batch/from-rates?format=csv", TwoSoundAndOneFaulty);
        var closed = await api.Client.Post("batch/from-rates?format=csv&end=counts", TwoSoundAndOneFaulty);

        var columns = plain.Text.Split('\n')[0].Split(',');
        var row = columns.Select(name => name == "error" ? "end: results=2 failures=1 complete=true" : "");
        Assert.Equal($"{plain.Text}{string.Join(',', row)}\n", closed.Text);
    }

    [Theory]
    [InlineData("end=counts&format=xlsx")]
    [InlineData("end=counts&item=1")]
    [InlineData("end=yes")]
    public async Task An_end_that_cannot_be_given_is_refused(string query)
    {
        var answer = await api.Client.Post($"batch/from-rates?{query}", Sound);

        Assert.Contains("end", answer.Expect(400, "invalid-request").Errors);
    }
}
