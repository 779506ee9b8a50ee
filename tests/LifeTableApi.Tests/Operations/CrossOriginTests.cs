namespace LifeTableApi.Tests;

/// <summary>What a browser is told when a page of another origin asks leave to call.</summary>
public class CrossOriginTests(ConfiguredApis apis) : IClassFixture<ConfiguredApis>
{
    private const string PagesOrigin = "https://office.example";
    private const string OtherOrigin = "https://other.example";

    [Theory]
    [InlineData(null, false)]
    [InlineData(OtherOrigin, false)]
    [InlineData(PagesOrigin, true)]
    public async Task Only_a_configured_origin_is_allowed(string? configuredOrigin, bool allowed)
    {
        var answer = await Preflight(configuredOrigin);

        Assert.Equal(allowed, answer.Headers.Contains("Access-Control-Allow-Origin"));
    }

    [Theory]
    [InlineData(null)]
    [InlineData(OtherOrigin)]
    [InlineData(PagesOrigin)]
    public async Task Any_origin_gets_the_security_headers(string? configuredOrigin)
    {
        var answer = await Preflight(configuredOrigin);

        Assert.Equal(["nosniff"], answer.Headers.GetValues("X-Content-Type-Options"));
        Assert.StartsWith("default-src 'self'", answer.Headers.GetValues("Content-Security-Policy").Single());
    }

    private Task<Answer> Preflight(string? configuredOrigin)
    {
        var api = apis.With(("Network:CorsOrigins:0", configuredOrigin));
        (string, string)[] headers = [("Origin", PagesOrigin), ("Access-Control-Request-Method", "POST")];
        return api.Client.CallAsync(HttpMethod.Options, "projections", body: null, headers);
    }
}
