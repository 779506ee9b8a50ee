namespace LifeTableApi.Tests;

public class ApiKeyTests(ConfiguredApis apis) : IClassFixture<ConfiguredApis>
{
    private const string SecondKey = "second";

    private HttpClient WithNoKeySetUp => apis.With(("Auth:ApiKeys:0", "")).Anonymous;

    private HttpClient WithTwoKeysSetUp => apis.With(("Auth:ApiKeys:1", SecondKey)).Anonymous;

    private HttpClient WithEveryRouteGuarded => apis.With(("Auth:RequireForAll", "true")).Anonymous;

    [Fact]
    public async Task With_no_credentials_set_up_a_write_says_how_to_turn_writes_on()
    {
        var answer = await WithNoKeySetUp.PutTable("ours", ("X-Api-Key", ""));

        answer.Expect(401, "writes-disabled");
        Assert.Contains("Auth:ApiKeys", answer.Text);
    }

    [Fact]
    public async Task With_no_credentials_set_up_reads_are_open()
    {
        var answer = await WithNoKeySetUp.Get("reference/tables");

        answer.Expect(200);
    }

    [Fact]
    public async Task Any_listed_key_may_write()
    {
        var answer = await WithTwoKeysSetUp.PutTable(StoredTables.UnusedName(), ("X-Api-Key", SecondKey));

        answer.Expect(201);
    }

    [Fact]
    public async Task A_write_with_no_key_is_refused()
    {
        var answer = await WithTwoKeysSetUp.PutTable("ours");

        answer.Expect(401, "unauthorized");
    }

    [Fact]
    public async Task A_write_with_only_the_start_of_a_key_is_refused()
    {
        var answer = await WithTwoKeysSetUp.PutTable("ours", ("X-Api-Key", SecondKey[..^1]));

        answer.Expect(401, "unauthorized");
    }

    [Fact]
    public async Task A_deletion_with_no_key_is_refused()
    {
        var name = StoredTables.UnusedName();
        await WithTwoKeysSetUp.PutTable(name, ("X-Api-Key", SecondKey));

        var answer = await WithTwoKeysSetUp.DeleteTable(name);

        answer.Expect(401);
    }

    [Theory]
    [InlineData("reference/tables")]
    [InlineData("/metrics")]
    public async Task With_every_route_guarded_a_read_needs_a_key(string path)
    {
        var answer = await WithEveryRouteGuarded.Get(path);

        answer.Expect(401);
    }

    [Theory]
    [InlineData("projections")]
    [InlineData("batch/from-rates")]
    [InlineData("file-previews")]
    public async Task With_every_route_guarded_a_calculation_needs_a_key(string path)
    {
        var answer = await WithEveryRouteGuarded.Post(path, "{}");

        answer.Expect(401);
    }

    [Theory]
    [InlineData("/health/live")]
    [InlineData("/health/ready")]
    [InlineData("/")]
    [InlineData("/swagger/index.html")]
    public async Task With_every_route_guarded_the_probes_and_the_pages_stay_open(string path)
    {
        var answer = await WithEveryRouteGuarded.Get(path);

        answer.Expect(200);
    }

    [Fact]
    public async Task With_every_route_guarded_a_listed_key_may_read()
    {
        var answer = await WithEveryRouteGuarded.Get("reference/tables", ("X-Api-Key", ServiceProcess.Key));

        answer.Expect(200);
    }
}
