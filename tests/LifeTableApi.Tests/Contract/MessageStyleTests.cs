namespace LifeTableApi.Tests;

/// <summary>Message-Style: marked puts the API's names between brackets, wherever a front end reads JSON.</summary>
[Collection(nameof(SharedApi))]
public class MessageStyleTests(Api api)
{
    private static readonly (string, string) Marked = ("Message-Style", "marked");

    private static JsonNode Zigzag => Examples.Request("from-survival-ratios").With("""{"l5": 96320}""");

    private static string PerThousand => "Age,Men\n" + Sample.Rows(group => $"{group.Label},{group.MaleRate * 1000}");

    [Fact]
    public async Task A_problem_marks_its_fields()
    {
        var answer = await api.Client.Post("life-tables/from-rates", "{}", Marked);

        Assert.Equal("⟦mx⟧ is required.", (string?)answer.Errors["mx"]![0]);
    }

    [Fact]
    public async Task A_warning_marks_its_option()
    {
        var answer = await api.Client.Post("life-tables/from-survival-ratios", Zigzag, Marked);

        Assert.Contains("Raise ⟦l5⟧", (string?)answer.Json["warnings"]![0]!["message"]);
    }

    [Theory]
    [InlineData("")]
    [InlineData("?format=ndjson")]
    public async Task A_failure_within_a_batch_marks_its_remedy(string query)
    {
        var answer = await api.Client.Post("batch/from-rates" + query, PerThousand, Marked);

        Assert.Contains("⟦per=1000⟧", (string?)answer.Lines.Single()["error"]!["detail"]);
    }

    [Fact]
    public async Task A_sheet_is_never_marked()
    {
        var answer = await api.Client.Post("batch/from-rates?format=csv", PerThousand, Marked);

        Assert.Contains("set per: 1000", answer.Text);
    }

    [Fact]
    public async Task The_refusal_of_a_request_for_a_sheet_is_marked()
    {
        var file = PerThousand.Replace("Men", "mx");

        var answer = await api.Client.Post("batch/from-rates?format=xlsx", file, Marked);

        Assert.Contains("⟦sex=male⟧", answer.Expect(400).Detail);
    }

    [Fact]
    public async Task A_cache_is_told_that_the_style_matters()
    {
        var answer = await api.Client.Get("reference/tables/celade-1982/male");

        Assert.Contains("Message-Style", answer.Expect(200).Headers.Vary);
    }
}
