namespace LifeTableApi.Tests;

/// <summary>A call past a limit, or one that the framework itself refuses, gets a problem body too.</summary>
[Collection(nameof(SharedApi))]
public class WrongCallTests(Api api)
{
    // The limits of docs/operations.md.
    private const int MostRequestBytes = 1 << 20;
    private const int MostDates = 500;

    [Fact]
    public async Task A_body_past_the_limit_is_too_large()
    {
        var body = new string(' ', MostRequestBytes + 1);

        var answer = await api.Client.Post("life-tables/from-rates", body);

        answer.Expect(413, "request-too-large");
    }

    [Fact]
    public async Task A_projection_with_too_many_dates_is_refused()
    {
        var dates = string.Join(',', Enumerable.Range(1971, MostDates + 1));
        var request = Examples.Request("projections").With($$"""{"dates": [{{dates}}]}""");

        var answer = await api.Client.Post("projections", request);

        answer.Expect(400, "invalid-request");
    }

    [Fact]
    public async Task A_misspelt_query_option_is_refused()
    {
        var answer = await api.Client.Post("life-tables/from-rates?fromat=csv", Examples.Request("from-rates"));

        answer.Expect(400, "invalid-request");
    }

    [Fact]
    public async Task Plain_text_is_refused_by_a_route_that_takes_JSON()
    {
        var answer = await api.Client.Post("life-tables/from-rates", new StringContent("age,mx"));

        answer.Expect(415, "unsupported-media-type");
    }

    [Fact]
    public async Task A_GET_is_refused_by_a_route_that_takes_POST()
    {
        var answer = await api.Client.Get("life-tables/from-rates");

        answer.Expect(405, "method-not-allowed");
    }

    [Fact]
    public async Task An_unknown_route_is_not_found()
    {
        var answer = await api.Client.Get("nothing");

        answer.Expect(404, "not-found");
    }
}
