namespace LifeTableApi.Tests;

/// <summary>Messages follow Accept-Language, and codes do not.</summary>
[Collection(nameof(SharedApi))]
public class AcceptLanguageTests(Api api)
{
    /// <summary>The service has no French, so Spanish is the best that it can do.</summary>
    private static readonly (string, string) PrefersSpanish = ("Accept-Language", "fr;q=0.9, es-CL;q=0.8, en;q=0.5");

    [Fact]
    public async Task A_warning_keeps_its_code_and_is_worded_in_the_readers_language()
    {
        var request = Examples.Request("from-survival-ratios").With("""{"l5": 96320}""");

        var answer = await api.Client.Post("life-tables/from-survival-ratios", request, PrefersSpanish);

        var warning = answer.Json["warnings"]![0]!;
        Assert.Equal("l5-zigzag", (string?)warning["code"]);
        Assert.Contains("Aumente l5", (string?)warning["message"]);
    }

    [Fact]
    public async Task A_message_in_Portuguese_has_decimal_commas()
    {
        var request = Examples.Request("from-rates").With("""{"radix": -0.5}""");

        var answer = await api.Client.Post("life-tables/from-rates", request, ("Accept-Language", "pt-BR"));

        Assert.StartsWith("radix é -0,5, mas deve ser", answer.Detail);
    }

    [Fact]
    public async Task A_problem_keeps_its_code_and_is_worded_in_the_readers_language()
    {
        var answer = await api.Client.Post("life-tables/from-rates", "{}", PrefersSpanish);

        answer.Expect(400, "invalid-request");
        Assert.Contains("obligatorio", answer.Detail);
    }
}
