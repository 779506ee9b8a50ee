using System.Diagnostics;
using System.Globalization;
using System.Text;
using LifeTableApi.Testing;
using Microsoft.Data.Sqlite;

namespace LifeTableApi.Benchmarks;

/// <summary>
/// Heavy but legal work on one process with the heap that the Kubernetes manifest allows. Nothing may get a 5xx or a
/// reset, and probes and small requests must be answered within a second throughout.
/// </summary>
internal sealed class Overload(ServiceProcess service, Scratch scratch)
{
    private const long HeapBytes = 1536L << 20;
    private const int Clients = 64;
    private const int BatchReaders = 8;
    private const int LinesInBatch = 3;
    private const int UnsortedRows = 2_900_000;
    private const int RowsInTable = 100;
    private const int LockedReads = 30;

    // Below the default, to keep the run short. Slow readers are still far quicker than this.
    private const int StalledClientSeconds = 8;
    private const int BatchSlots = 16;

    // Just short of the 3 seconds after which a lock counts as an outage, and reads get a 503.
    private static readonly TimeSpan LockHeld = TimeSpan.FromSeconds(2.5);

    private static readonly TimeSpan SlowestAllowed = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan BetweenProbes = TimeSpan.FromMilliseconds(100);
    private static readonly string SmallRequest = Examples.Text("from-rates.json");

    /// <summary>Divides the heap and the loads, for a quick trial.</summary>
    private static readonly int Shrinking = int.Parse(
        Environment.GetEnvironmentVariable("LIFETABLE_OVERLOAD_SHRINK") ?? "1",
        CultureInfo.InvariantCulture
    );

    private readonly OverloadClient client = new(service.Client);

    public static async Task<bool> RunAsync()
    {
        using var scratch = new Scratch();
        await using var service = await ServiceProcess.StartAsync(
            scratch.ConnectionString,
            ("DOTNET_GCHeapHardLimit", $"0x{HeapBytes / Shrinking:X}"),
            ("Limits__StalledClientSeconds", $"{StalledClientSeconds}"),
            ("Limits__ConcurrentBatches", $"{BatchSlots}")
        );
        return await new Overload(service, scratch).RunAllAsync();
    }

    private static Task<string[]> AtOnce(int count, Func<Task<string>> call) =>
        Task.WhenAll(Enumerable.Range(0, Math.Max(1, count)).Select(_ => call()));

    /// <summary>
    /// Every table's first age, then every table's second, and so on: 11 columns, as in the UN's files.
    /// </summary>
    private static void WriteUnsorted(string path)
    {
        var places = UnsortedRows / Shrinking / RowsInTable;

        using var file = new StreamWriter(path, append: false, Encoding.ASCII);
        file.WriteLine("Location,Region,Variant,Source,Series,Area,Group,Year,Sex,Age,mx");
        for (var age = 0; age < RowsInTable; age++)
        {
            var rate = 0.02 * Math.Exp(-1.5 * age) + 0.0004 + 0.00003 * Math.Exp(0.095 * age);
            var label = age == RowsInTable - 1 ? $"{age}+" : $"{age}";
            var rest = FormattableString.Invariant($"Medium,Register,Final,Total,All,2020,Male,{label},{rate:F6}");
            for (var place = 0; place < places; place++)
                file.WriteLine($"Place {place},Region {place / 100},{rest}");
        }
    }

    private async Task<bool> RunAllAsync()
    {
        // The first request of a process compiles its code, which is no part of this.
        await client.PostAsync("life-tables/from-rates", SmallRequest);
        await client.GetAsync("/health/live");
        WriteUnsorted(scratch.File("unsorted.csv"));

        string[] servedOrPutOff = [OverloadClient.Served, OverloadClient.PutOff];
        bool[] met =
        [
            await WatchAsync("large answers, read slowly", LargeAnswersAsync, servedOrPutOff),
            await WatchAsync("batches of them, read slowly", LargeBatchesAsync, servedOrPutOff),
            await WatchAsync("an unsorted CSV", UnsortedAsync, OverloadClient.Served),
            await WatchAsync("reads of a locked SQLite file", LockedAsync, OverloadClient.Served),
            await WatchAsync("a batch after clients stop reading", AfterStalledAsync, OverloadClient.Served),
        ];
        Console.WriteLine($"Peak resident memory: {service.PeakResidentMegabytes():F0} MB");
        return met.All(one => one);
    }

    /// <summary>Runs a scenario, with a probe and a small request over and over beside it.</summary>
    private async Task<bool> WatchAsync(string name, Func<Task<string[]>> scenario, params string[] allowed)
    {
        var clock = Stopwatch.StartNew();
        var running = Task.Run(scenario);
        var probes = SlowestAsync(() => client.GetAsync("/health/live"), running);
        var requests = SlowestAsync(() => client.PostAsync("life-tables/from-rates", SmallRequest), running);
        var outcomes = await running;
        var probe = await probes;
        var request = await requests;

        var counts = string.Join(", ", outcomes.CountBy(outcome => outcome).Select(one => $"{one.Value} x {one.Key}"));
        var areSound = outcomes.All(allowed.Contains) && outcomes.Any(outcome => outcome != OverloadClient.PutOff);
        var areQuick = probe < SlowestAllowed.TotalSeconds && request < SlowestAllowed.TotalSeconds;
        var finding =
            $"{name}: {counts} in {clock.Elapsed.TotalSeconds:F0} s; "
            + $"slowest probe {probe:F2} s, slowest small request {request:F2} s";
        return Findings.Report(finding, met: areSound && areQuick);
    }

    /// <returns>In seconds; infinite if a call failed.</returns>
    private static async Task<double> SlowestAsync(Func<Task<string>> call, Task running)
    {
        var slowest = 0.0;
        while (!running.IsCompleted)
        {
            var clock = Stopwatch.StartNew();
            if (await call() != OverloadClient.Served)
                return double.PositiveInfinity;

            slowest = Math.Max(slowest, clock.Elapsed.TotalSeconds);
            await Task.Delay(BetweenProbes);
        }
        return slowest;
    }

    private Task<string[]> LargeAnswersAsync()
    {
        var request = LargeForecast.Request(LargeForecast.MostDates);
        return AtOnce(Clients / Shrinking, () => client.PostAndReadSlowlyAsync(LargeForecast.Route, request));
    }

    private Task<string[]> LargeBatchesAsync()
    {
        var batch = LargeForecast.Batch(LinesInBatch, LargeForecast.MostDates);
        var route = LargeForecast.BatchRoute + "?end=counts";
        var ending = OverloadClient.EndOf(LinesInBatch);
        return AtOnce(BatchReaders / Shrinking, () => client.PostAndReadSlowlyAsync(route, batch, ending));
    }

    private async Task<string[]> UnsortedAsync()
    {
        var ending = OverloadClient.EndOf(UnsortedRows / Shrinking / RowsInTable);
        const string route = "batch/from-rates?columns=e0&end=counts";
        return [await client.PostFileAsync(route, scratch.File("unsorted.csv"), ending)];
    }

    private async Task<string[]> LockedAsync()
    {
        await using var connection = new SqliteConnection(scratch.ConnectionString + ";Pooling=False");
        await connection.OpenAsync();
        await using var takeLock = new SqliteCommand("BEGIN EXCLUSIVE", connection);
        await takeLock.ExecuteNonQueryAsync();

        var reads = AtOnce(LockedReads, () => client.GetAsync("/api/v1/reference/tables"));
        await Task.Delay(LockHeld);
        await connection.CloseAsync();
        return await reads;
    }

    /// <summary>Every slot is taken by a client that reads nothing.</summary>
    private async Task<string[]> AfterStalledAsync()
    {
        // Each answer is some 15 MB, more than the sockets can buffer.
        const int lines = 4000;
        var line = Examples.Request("from-rates").ToJsonString();
        var batch = string.Join('\n', Enumerable.Repeat(line, lines));
        var starts = Enumerable.Range(0, BatchSlots).Select(_ => client.StartAsync("batch/from-rates", batch));
        var unread = await Task.WhenAll(starts);

        var clock = Stopwatch.StartNew();
        var outcome = OverloadClient.PutOff;
        while (outcome == OverloadClient.PutOff && clock.Elapsed.TotalSeconds < 3 * StalledClientSeconds)
        {
            await Task.Delay(BetweenProbes);
            outcome = await client.PostAsync("batch/from-rates", line);
        }

        var refusals = unread.Where(answer => !answer.IsSuccessStatusCode).Select(answer => $"{answer.StatusCode:D}");
        string[] outcomes = [outcome, .. refusals];
        Array.ForEach(unread, answer => answer.Dispose());
        return outcomes;
    }
}
