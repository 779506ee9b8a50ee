using System.Diagnostics;
using System.Net.Mime;
using System.Text;
using LifeTableApi.Testing;

namespace LifeTableApi.Benchmarks;

/// <summary>Two published builds, measured in turn in one run. It has no targets: they depend on the builds.</summary>
internal static class Comparison
{
    private const int Tables = 50_000;
    private const int Starts = 3;
    private const int UnmeasuredBatches = 2;
    private const int MeasuredBatches = 3;

    /// <summary>Like a replica that waits for its readiness probe before it is sent work.</summary>
    private static readonly TimeSpan Idle = TimeSpan.FromSeconds(3);

    public static async Task RunAsync(string otherFolder, string ourFolder)
    {
        using var scratch = new Scratch();
        Build[] builds = [new(otherFolder, scratch.File("other.db")), new(ourFolder, scratch.File("ours.db"))];
        var files = Array.ConvertAll(BatchFile.Formats, format =>
            BatchFile.Write(scratch.File(format), format, Tables)
        );

        Console.WriteLine($"Seconds, for batches of {Tables} tables.\n");
        Console.WriteLine($"| | {otherFolder} | {ourFolder} | Times as fast |\n|---|---|---|---|");

        // Unmeasured: it makes the databases, and brings the programs into the system's cache.
        await InTurnAsync(builds, rounds: 1, FirstTableAsync);
        Print("From launch to the first table", await InTurnAsync(builds, Starts, FirstTableAsync));

        foreach (var file in files)
            await CompareBatchesAsync(builds, file);
    }

    private static async Task CompareBatchesAsync(Build[] builds, BatchFile file)
    {
        var atOnce = await InTurnAsync(builds, rounds: 1, build => BatchAtOnceAsync(build, file));
        Print($"First {file.Format} batch, sent at once", atOnce);

        await using var other = await builds[0].StartAsync();
        await using var ours = await builds[1].StartAsync();
        ServiceProcess[] services = [other, ours];
        await Task.Delay(Idle);

        Task<double[]> BatchesAsync(int rounds) =>
            InTurnAsync(services, rounds, service => file.SecondsToAnswerAsync(service.Client));

        Print($"First {file.Format} batch, after {Idle.TotalSeconds} s idle", await BatchesAsync(rounds: 1));
        await BatchesAsync(UnmeasuredBatches);
        Print($"Warm {file.Format} batch", await BatchesAsync(MeasuredBatches));
    }

    private static async Task<double> FirstTableAsync(Build build)
    {
        var request = Workload.Request(Workload.Rates(tables: 1).Single());
        using var body = new StringContent(request, Encoding.UTF8, MediaTypeNames.Application.Json);

        var clock = Stopwatch.StartNew();
        await using var service = await build.StartAsync();
        using var response = await service.Client.PostAsync("/api/v1/life-tables/from-rates", body);
        response.EnsureSuccessStatusCode();
        return clock.Elapsed.TotalSeconds;
    }

    private static async Task<double> BatchAtOnceAsync(Build build, BatchFile file)
    {
        await using var service = await build.StartAsync();
        return await file.SecondsToAnswerAsync(service.Client);
    }

    /// <summary>Each subject's median. They alternate, so that a change in the machine's speed reaches all.</summary>
    private static async Task<double[]> InTurnAsync<T>(T[] subjects, int rounds, Func<T, Task<double>> measure)
    {
        var seconds = Array.ConvertAll(subjects, _ => new List<double>());
        for (var round = 0; round < rounds; round++)
        {
            foreach (var (i, subject) in subjects.Index())
                seconds[i].Add(await measure(subject));
        }
        return Array.ConvertAll(seconds, Findings.Median);
    }

    private static void Print(string measure, double[] seconds) =>
        Console.WriteLine($"| {measure} | {seconds[0]:0.00} | {seconds[1]:0.00} | {seconds[0] / seconds[1]:0.00} |");

    private sealed record Build(string Folder, string Database)
    {
        public Task<ServiceProcess> StartAsync() => ServiceProcess.StartFromAsync(Folder, $"Data Source={Database}");
    }
}
