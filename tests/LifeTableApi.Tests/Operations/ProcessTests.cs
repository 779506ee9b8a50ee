using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace LifeTableApi.Tests;

/// <summary>What only a real server shows: signals, dropped connections, logs and telemetry.</summary>
public sealed class ProcessTests : IDisposable
{
    // Its answer is far more than the sockets can buffer, so the batch stays in flight until it is read.
    private const int Tables = 30_000;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [LinuxFact]
    public async Task SIGTERM_finishes_the_requests_in_flight()
    {
        await using var service = await ServiceProcess.StartAsync(scratch.ConnectionString);
        using var response = await StartBatch(service);
        await service.AskToStopAsync();
        await Until(() => Task.FromResult(service.Log.Any(line => line.Contains("shutting down"))));
        Assert.Equal(Tables, (await response.Content.ReadAsByteArrayAsync()).Count((byte)'\n'));
        await service.Process.WaitForExitAsync();
        Assert.Equal(0, service.Process.ExitCode);
    }

    [LinuxFact]
    public async Task A_client_that_leaves_stops_its_batch_and_frees_its_file_and_its_slot()
    {
        await using var service = await ServiceProcess.StartAsync(
            scratch.ConnectionString,
            ("TMPDIR", scratch.Folder),
            ("Limits__ConcurrentBatches", "1")
        );
        int OpenSpools() =>
            Directory
                .GetFiles($"/proc/{service.Id}/fd")
                .Count(link => new FileInfo(link).LinkTarget?.Contains(".tmp") == true);

        using (await StartBatch(service))
        {
            Assert.Equal(1, OpenSpools());
            Assert.NotNull(
                (await service.Client.Post("batch/from-rates", Sample.Plain))
                    .Expect(429, "too-many-requests")
                    .Response.Headers.RetryAfter
            );
        }
        await Until(async () =>
            OpenSpools() == 0 && (await service.Client.Post("batch/from-rates", Sample.Plain)).Status == 200
        );
        Assert.Empty(Directory.GetFiles(scratch.Folder, "*.tmp"));
        Assert.InRange(
            int.Parse(
                Regex
                    .Match((await service.Client.Get("/metrics")).Text, @"lifetable_results_total\{.*\} (\d+)")
                    .Groups[1]
                    .Value
            ),
            1,
            Tables / 2
        );
    }

    [Fact]
    public async Task Each_request_is_one_JSON_line_with_its_trace_id_and_no_secret()
    {
        await using var service = await ServiceProcess.StartAsync(scratch.ConnectionString);
        var problem = (
            await service.Client.Post(
                "life-tables/from-rates",
                """{"confidential": 1}""",
                ("X-Forwarded-For", "192.0.2.7")
            )
        ).Json;
        var line = await LogLine(service, (string)problem["traceId"]!);
        Assert.Equal((400, "127.0.0.1"), ((int)line["StatusCode"]!, (string?)line["Client"]));
        Assert.DoesNotContain(service.Log, text => text.Contains("confidential") || text.Contains(ServiceProcess.Key));
    }

    [Fact]
    public async Task A_trusted_proxy_is_believed_and_traces_reach_a_collector()
    {
        ConcurrentQueue<string> received = [];
        await using var collector = await Loopback.StartAsync(app =>
            app.MapPost("/v1/traces", async (HttpRequest request) =>
                received.Enqueue(await new StreamReader(request.Body).ReadToEndAsync())
            )
        );
        await using var service = await ServiceProcess.StartAsync(
            scratch.ConnectionString,
            ("Network__TrustedProxies__0", "127.0.0.0/8"),
            ("OTEL_EXPORTER_OTLP_ENDPOINT", collector.Urls.Single()),
            ("OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf"),
            ("OTEL_BSP_SCHEDULE_DELAY", "100")
        );

        var answer = await service.Client.Post(
            "projections",
            "{}",
            ("X-Forwarded-For", "192.0.2.7"),
            ("X-Forwarded-Proto", "https")
        );
        Assert.Equal("192.0.2.7", (string?)(await LogLine(service, (string)answer.Json["traceId"]!))["Client"]);
        Assert.True(answer.Response.Headers.Contains("Strict-Transport-Security"));
        await Until(() => Task.FromResult(received.Any(trace => trace.Contains("/api/v1/projections"))));
    }

    private static Task<HttpResponseMessage> StartBatch(ServiceProcess service) =>
        service.Client.SendAsync(
            new(HttpMethod.Post, "/api/v1/batch/from-rates")
            {
                Content = new StringContent(
                    string.Join('\n', Enumerable.Repeat(Examples.Request("from-rates").ToJsonString(), Tables))
                ),
            },
            HttpCompletionOption.ResponseHeadersRead
        );

    private static async Task<JsonNode> LogLine(ServiceProcess service, string traceId)
    {
        await Until(() => Task.FromResult(service.Log.Any(line => line.Contains(traceId))));
        return JsonNode.Parse(Assert.Single(service.Log, line => line.Contains(traceId)))!;
    }

    private static async Task Until(Func<Task<bool>> condition)
    {
        for (var attempt = 0; !await condition(); attempt++)
        {
            Assert.True(attempt < 600, "It never came true.");
            await Task.Delay(100);
        }
    }
}
