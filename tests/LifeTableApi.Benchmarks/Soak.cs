using System.Diagnostics;
using LifeTableApi.Testing;

namespace LifeTableApi.Benchmarks;

/// <summary>Ten minutes of <see cref="MixedLoad"/>: no answer may be a 5xx, and memory must level off.</summary>
internal static class Soak
{
    private const int Clients = 8;

    private const int MemoryReadings = 10;
    private static readonly TimeSpan BetweenReadings = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan Duration = MemoryReadings * BetweenReadings;

    // Memory has levelled off if the last readings are within a tenth of the first ones after the warm-up.
    private const int WarmUpReadings = 2;
    private const int ReadingsCompared = 3;
    private const double MostGrowth = 1.1;

    private const int FirstServerErrorStatus = 500;

    public static async Task<bool> RunAsync()
    {
        using var scratch = new Scratch();
        await using var service = await ServiceProcess.StartAsync(scratch.ConnectionString);
        var load = new MixedLoad();

        var clients = Enumerable.Range(0, Clients).Select(seed => KeepCallingAsync(service.Client, load, seed));
        var allClients = Task.WhenAll(clients);
        var megabytes = await WatchMemoryAsync(service);
        var statusesByClient = await allClients;

        var noServerError = ReportStatuses([.. statusesByClient.SelectMany(statuses => statuses)]);
        var memoryLevelledOff = ReportMemory(megabytes);
        return noServerError && memoryLevelledOff;
    }

    /// <returns>The status of every answer.</returns>
    private static async Task<List<int>> KeepCallingAsync(HttpClient client, MixedLoad load, int seed)
    {
        var random = new Random(seed);
        var clock = Stopwatch.StartNew();

        List<int> statuses = [];
        while (clock.Elapsed < Duration)
        {
            using var request = load.NextRequest(random);
            using var response = await client.SendAsync(request);
            statuses.Add((int)response.StatusCode);
        }
        return statuses;
    }

    private static async Task<List<double>> WatchMemoryAsync(ServiceProcess service)
    {
        List<double> megabytes = [];
        while (megabytes.Count < MemoryReadings)
        {
            await Task.Delay(BetweenReadings);
            megabytes.Add(Math.Round(service.ResidentMegabytes()));
        }
        return megabytes;
    }

    private static bool ReportStatuses(int[] statuses)
    {
        var counts = statuses.CountBy(status => status).OrderBy(count => count.Key);

        var finding = $"{statuses.Length} requests, by status: {string.Join(", ", counts)}";
        return Findings.Report(finding, met: statuses.Max() < FirstServerErrorStatus);
    }

    private static bool ReportMemory(List<double> megabytes)
    {
        var early = megabytes.Skip(WarmUpReadings).Take(ReadingsCompared).Average();
        var late = megabytes.TakeLast(ReadingsCompared).Average();

        var finding = $"resident MB each minute: {string.Join(", ", megabytes)}";
        return Findings.Report(finding, met: late < MostGrowth * early);
    }
}
