namespace LifeTableApi.Tests;

public class PathPrefixTests(ConfiguredApis apis) : IClassFixture<ConfiguredApis>
{
    // The API's own paths start with it too, which makes it the hardest prefix.
    private const string Prefix = "/api";

    private HttpClient Client => apis.With(("Network:PathPrefix", Prefix)).Client;

    [Theory]
    [InlineData("")]
    [InlineData(Prefix)]
    public async Task Location_has_the_prefix_whether_or_not_the_proxy_leaves_it_on(string leftOn)
    {
        var path = "/api/v1/" + StoredTables.PathOf(StoredTables.UnusedName());

        var answer = await Client.CallAsync(HttpMethod.Put, leftOn + path, Examples.Request("put-table"));

        Assert.Equal(Prefix + path, answer.Expect(201).Headers.Location?.OriginalString);
    }

    [Fact]
    public async Task The_OpenAPI_document_names_the_prefix_as_its_server()
    {
        var answer = await Client.Get("/swagger/v1/swagger.json");

        Assert.Equal(Prefix, (string?)answer.Expect(200).Json["servers"]![0]!["url"]);
    }

    [Theory]
    [InlineData(Prefix, Prefix + "/")]
    [InlineData(Prefix + "/swagger", Prefix + "/swagger/index.html")]
    public async Task A_page_is_reached_at_an_address_under_which_its_links_work(string asked, string reached)
    {
        var answer = await Client.Get(asked);

        Assert.Equal(reached, answer.Expect(200).Response.RequestMessage!.RequestUri!.AbsolutePath);
    }

    [Fact]
    public async Task With_no_trusted_proxy_a_forwarded_prefix_is_ignored()
    {
        var answer = await apis.With().Client.PutTable("ours", ("X-Forwarded-Prefix", "/office"));

        Assert.Equal("/api/v1/reference/tables/ours/male", answer.Expect(201).Headers.Location?.OriginalString);
    }
}
