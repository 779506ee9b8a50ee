namespace LifeTableApi.Tests;

/// <summary>What a real process writes about each request.</summary>
public class RequestLogTests(RequestLogTests.DefaultService server) : IClassFixture<RequestLogTests.DefaultService>
{
    [Fact]
    public async Task A_request_is_one_JSON_line_with_its_trace_id_and_status()
    {
        var problem = await server.Client.Post("life-tables/from-rates", "{}");

        var line = await server.Service.LogLineFor(problem);
        Assert.Equal(400, (int)line["StatusCode"]!);
    }

    [Fact]
    public async Task A_forwarded_address_is_not_believed_by_default()
    {
        var problem = await server.Client.Post("life-tables/from-rates", "{}", ("X-Forwarded-For", "192.0.2.7"));

        var line = await server.Service.LogLineFor(problem);
        Assert.Equal("127.0.0.1", (string?)line["Client"]);
    }

    [Fact]
    public async Task Neither_the_body_nor_the_key_is_logged()
    {
        var problem = await server.Client.Post("life-tables/from-rates", """{"confidential": 1}""");

        // A request's own line is the last that it writes.
        await server.Service.LogLineFor(problem);
        Assert.DoesNotContain(server.Service.Log, line => line.Contains("confidential"));
        Assert.DoesNotContain(server.Service.Log, line => line.Contains(ServiceProcess.Key));
    }

    public sealed class DefaultService : ProcessFixture
    {
        protected override Task<ServiceProcess> StartAsync() => ServiceProcess.StartAsync(Scratch.ConnectionString);
    }
}
