namespace LifeTableApi.Tests;

/// <summary>The open group, on every route that takes one. The rates are Brazil's women's, 2010–2015 (UN).</summary>
[Collection(nameof(SharedApi))]
public class ClosureTests(Api api)
{
    private const double TrueE0 = 78.35;
    private const string Ages = "[0, 1, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65]";
    private const string Rates =
        "[0.0144, 0.0006, 0.0002, 0.0003, 0.0005, 0.0006, 0.0007, 0.001, 0.0014, 0.002, 0.0032, 0.0047, 0.0068, 0.0102, 0.03724]";

    [Fact]
    public async Task The_default_keeps_the_open_rate_and_warns_of_its_bias()
    {
        var result = await FromRates("{}");

        Assert.Equal("constant", (string?)result["method"]!["closure"]!["law"]);
        Assert.Equal(["open-group-biased"], result.Warnings());
    }

    [Fact]
    public async Task The_automatic_closure_comes_near_the_full_table()
    {
        var result = await FromRates("""{"law": "automatic"}""");

        Assert.Equal(TrueE0, result.E0(), 1.0);
        Assert.Empty(result.Warnings());
    }

    [Fact]
    public async Task Every_closure_reports_the_estimate()
    {
        var automatic = await FromRates("""{"law": "automatic"}""");

        var constant = await FromRates("{}");

        Assert.Equal(
            (double)automatic["table"]!["ex"]![14]!,
            (double)constant["method"]!["closure"]!["estimatedOpenEx"]!
        );
    }

    [Fact]
    public async Task Survivors_are_closed_automatically_by_default()
    {
        var survivors = (await FromRates("{}"))["table"]!["lx"];

        var answer = await api.Client.Post(
            "life-tables/from-survivors",
            $$"""{"sex": "female", "age": {{Ages}}, "lx": {{survivors}}}"""
        );

        // With no open rate the miss is larger, and the result says how large it may be.
        var closure = answer.Json["method"]!["closure"]!;
        var shareReaching65 = (double)survivors![14]! / 100_000;
        Assert.Equal("automatic", (string?)closure["law"]);
        Assert.Equal(TrueE0, answer.Json.E0(), 3 * (double)closure["estimateError"]! * shareReaching65);
    }

    [Fact]
    public async Task Rates_given_as_a_table_reference_get_the_warning_too()
    {
        var request = $$"""{"sex": "female", "age": [0, 15, 60], "table": {"age": {{Ages}}, "mx": {{Rates}} } }""";

        var answer = await api.Client.Post("life-tables/regroup", request);

        Assert.Contains("open-group-biased", answer.Json.Warnings());
    }

    [Fact]
    public async Task A_series_of_such_rates_gets_the_warning_too()
    {
        var series = string.Join(", ", Enumerable.Repeat(Rates, 3))
            .Replace("[0.0144", "[0.02", StringComparison.Ordinal);
        var request =
            $$"""{"sex": "female", "age": {{Ages}}, "years": [2000, 2004, 2008, 2012], "mx": [{{series}}, {{Rates}}], "dates": [2020]}""";

        var answer = await api.Client.Post("projections/lee-carter", request);

        Assert.Contains("open-group-biased", answer.Expect(200).Json.Warnings());
    }

    private async Task<JsonNode> FromRates(string closure)
    {
        var request = $$"""{"sex": "female", "age": {{Ages}}, "mx": {{Rates}}, "closure": {{closure}} }""";
        return (await api.Client.Post("life-tables/from-rates", request)).Expect(200).Json;
    }
}
