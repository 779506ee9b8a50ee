using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace LifeTableApi.Tests;

/// <summary>A real process as it is deployed: behind a proxy, and sending traces to a collector.</summary>
public class ProxyAndTracingTests(ProxyAndTracingTests.DeployedService server)
    : IClassFixture<ProxyAndTracingTests.DeployedService>
{
    private const string ClientAddress = "192.0.2.7";

    private static readonly (string, string)[] ForwardedOverTls =
    [
        ("X-Forwarded-For", ClientAddress),
        ("X-Forwarded-Proto", "https"),
    ];

    [Fact]
    public async Task A_trusted_proxy_is_believed_about_the_clients_address()
    {
        var problem = await server.Client.Post("projections", "{}", ForwardedOverTls);

        var line = await server.Service.LogLineFor(problem);
        Assert.Equal(ClientAddress, (string?)line["Client"]);
    }

    [Fact]
    public async Task Behind_two_proxies_the_client_is_the_nearest_address_that_is_not_trusted()
    {
        var chain = ("X-Forwarded-For", $"198.51.100.1, {ClientAddress}, 127.0.0.9");

        var problem = await server.Client.Post("projections", "{}", chain);

        var line = await server.Service.LogLineFor(problem);
        Assert.Equal(ClientAddress, (string?)line["Client"]);
    }

    [Theory]
    [InlineData("/office/tables", "/office/tables")]
    [InlineData("/office/", "/office")]
    [InlineData("/", "")]
    [InlineData("//elsewhere.example", "")]
    [InlineData("/a%00", "")]
    public async Task A_trusted_proxys_prefix_is_in_Location_if_it_is_a_plain_path(string sent, string prefix)
    {
        var name = StoredTables.UnusedName();

        var answer = await server.Client.PutTable(name, ("X-Forwarded-Prefix", sent));

        Assert.Equal(
            $"{prefix}/api/v1/{StoredTables.PathOf(name)}",
            answer.Expect(201).Headers.Location?.OriginalString
        );
    }

    [Fact]
    public async Task A_client_that_reached_the_proxy_over_TLS_is_told_to_keep_to_it()
    {
        var answer = await server.Client.Post("projections", "{}", ForwardedOverTls);

        Assert.True(answer.Headers.Contains("Strict-Transport-Security"));
    }

    [Fact]
    public async Task A_requests_trace_reaches_the_collector()
    {
        await server.Client.Post("projections", "{}");

        await Eventually.True("its trace arrives", () => server.HasExported("/api/v1/projections"));
    }

    /// <summary>The tests play its proxy, and a stand-in on loopback is its collector.</summary>
    public sealed class DeployedService : ProcessFixture
    {
        private const string MillisecondsBetweenExports = "100";

        private readonly ConcurrentQueue<string> exports = [];
        private WebApplication? collector;

        /// <summary>Protocol buffers hold their strings as they are, so an export can be searched as text.</summary>
        public bool HasExported(string text) => exports.Any(export => export.Contains(text));

        public override async Task DisposeAsync()
        {
            await base.DisposeAsync();
            if (collector is not null)
                await collector.DisposeAsync();
        }

        protected override async Task<ServiceProcess> StartAsync()
        {
            collector = await Loopback.StartAsync(app => app.MapPost("/v1/traces", Collect));
            return await ServiceProcess.StartAsync(
                Scratch.ConnectionString,
                ("Network__TrustedProxies__0", "127.0.0.0/8"),
                ("OTEL_EXPORTER_OTLP_ENDPOINT", collector.Urls.Single()),
                ("OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf"),
                ("OTEL_BSP_SCHEDULE_DELAY", MillisecondsBetweenExports)
            );
        }

        private async Task Collect(HttpRequest request)
        {
            using var body = new StreamReader(request.Body);
            exports.Enqueue(await body.ReadToEndAsync());
        }
    }
}
