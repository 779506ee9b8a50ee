using System.Text.RegularExpressions;

namespace LifeTableApi.Tests;

/// <summary>What a batch holds on a real server while it runs, and gives up when its client leaves.</summary>
public sealed partial class BatchInFlightTests(BatchInFlightTests.OneBatchAtATime server)
    : IClassFixture<BatchInFlightTests.OneBatchAtATime>,
        IAsyncLifetime
{
    /// <summary>The batch of the test before may still be stopping.</summary>
    public Task InitializeAsync() => WaitUntilIdle(server.Service);

    public Task DisposeAsync() => Task.CompletedTask;

    [LinuxFact]
    public async Task A_batch_in_flight_holds_one_temporary_file_open()
    {
        using var batch = await LongBatch.StartAsync(server.Client);

        Assert.Equal(1, OpenTemporaryFiles(server.Service));
    }

    [LinuxFact]
    public async Task A_batch_that_finds_no_free_slot_is_told_when_to_try_again()
    {
        using var first = await LongBatch.StartAsync(server.Client);

        var second = await server.Client.Post("batch/from-rates", Sample.Plain);

        second.Expect(429, "too-many-requests");
        Assert.NotNull(second.Headers.RetryAfter);
    }

    [LinuxFact]
    public async Task A_client_that_leaves_frees_its_slot()
    {
        await StartABatchAndLeave(server.Client);

        await Eventually.True("another batch is taken", () => TakesABatch(server.Client));
    }

    [LinuxFact]
    public async Task A_client_that_leaves_frees_its_temporary_file()
    {
        await StartABatchAndLeave(server.Client);

        await Eventually.True("the file is closed", () => OpenTemporaryFiles(server.Service) == 0);
        Assert.Empty(Directory.GetFiles(server.Scratch.Folder, "*.tmp"));
    }

    [LinuxFact]
    public async Task A_client_that_leaves_stops_its_batch()
    {
        // A process of its own, because the count of results runs from its start.
        using var scratch = new Scratch();
        await using var service = await OneBatchAtATime.StartIn(scratch);

        await StartABatchAndLeave(service.Client);
        await WaitUntilIdle(service);

        Assert.InRange(await ResultsCounted(service.Client), 1, LongBatch.Tables / 2);
    }

    private static async Task StartABatchAndLeave(HttpClient client)
    {
        var batch = await LongBatch.StartAsync(client);
        batch.Dispose();
    }

    private static async Task WaitUntilIdle(ServiceProcess service)
    {
        await Eventually.True("the slot is free", () => TakesABatch(service.Client));
        await Eventually.True("no temporary file is open", () => OpenTemporaryFiles(service) == 0);
    }

    private static async Task<bool> TakesABatch(HttpClient client)
    {
        var answer = await client.Post("batch/from-rates", Sample.Plain);
        return answer.Status == 200;
    }

    private static int OpenTemporaryFiles(ServiceProcess service)
    {
        var descriptors = Directory.GetFiles($"/proc/{service.Id}/fd");
        var openPaths = descriptors.Select(descriptor => new FileInfo(descriptor).LinkTarget).OfType<string>();
        return openPaths.Count(path => path.Contains(".tmp"));
    }

    private static async Task<int> ResultsCounted(HttpClient client)
    {
        var metrics = await client.Get("/metrics");
        return int.Parse(ResultsMetric().Match(metrics.Text).Groups["count"].Value);
    }

    [GeneratedRegex(@"lifetable_results_total\{.*\} (?<count>\d+)")]
    private static partial Regex ResultsMetric();

    /// <summary>It has one slot for batches, and keeps its temporary files in the scratch folder.</summary>
    public sealed class OneBatchAtATime : ProcessFixture
    {
        public static Task<ServiceProcess> StartIn(Scratch scratch) =>
            ServiceProcess.StartAsync(
                scratch.ConnectionString,
                ("TMPDIR", scratch.Folder),
                ("Limits__ConcurrentBatches", "1")
            );

        protected override Task<ServiceProcess> StartAsync() => StartIn(Scratch);
    }
}
