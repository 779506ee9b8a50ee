using System.Diagnostics;
using System.Text.RegularExpressions;
using LifeTableApi.Testing;

namespace LifeTableApi.Benchmarks;

/// <summary>Single from-rates requests against the liveness probe, under wrk, in alternating rounds.</summary>
internal static partial class Requests
{
    /// <summary>In these the service is still being compiled.</summary>
    private const int WarmUpRounds = 2;

    private const int MeasuredRounds = 3;

    /// <summary>The target. The probe does no work, so its rate is the most that the server can do here.</summary>
    private const double LeastShareOfProbeRate = 0.3;

    private static readonly string[] WrkLoad = ["--threads", "1", "--connections", "32", "--duration", "5s"];

    public static async Task<bool> RunAsync()
    {
        using var scratch = new Scratch();
        await using var service = await ServiceProcess.StartAsync(scratch.ConnectionString);
        var probeUrl = $"{service.Client.BaseAddress}health/live";
        var tableUrl = $"{service.Client.BaseAddress}api/v1/life-tables/from-rates";

        var script = scratch.File("post.lua");
        await File.WriteAllTextAsync(script, ScriptThatPostsATable());

        List<double> probeRates = [];
        List<double> tableRates = [];
        for (var round = 0; round < WarmUpRounds + MeasuredRounds; round++)
        {
            probeRates.Add(await RequestsPerSecondAsync(probeUrl));
            tableRates.Add(await RequestsPerSecondAsync("--script", script, tableUrl));
        }

        var probeRate = probeRates.Skip(WarmUpRounds).Median();
        var tableRate = tableRates.Skip(WarmUpRounds).Median();
        var share = tableRate / probeRate;

        var finding =
            $"from-rates {tableRate:0}/s, /health/live {probeRate:0}/s: "
            + $"{share:0%} ({LeastShareOfProbeRate:0%} or more)";
        return Findings.Report(finding, met: share >= LeastShareOfProbeRate);
    }

    private static string ScriptThatPostsATable()
    {
        var body = Workload.Request(Workload.Rates(tables: 1).Single());
        return $"""
            wrk.method = 'POST'
            wrk.headers['Content-Type'] = 'application/json'
            wrk.body = [=[{body}]=]
            """;
    }

    private static async Task<double> RequestsPerSecondAsync(params string[] wrkArguments)
    {
        var command = new ProcessStartInfo("wrk", [.. WrkLoad, .. wrkArguments]) { RedirectStandardOutput = true };
        using var wrk = Process.Start(command)!;
        var output = await wrk.StandardOutput.ReadToEndAsync();

        // A rate of refusals would say nothing of the rate of tables.
        if (output.Contains("Non-2xx"))
            throw new InvalidOperationException(output);

        return double.Parse(RateLine().Match(output).Groups["rate"].Value);
    }

    [GeneratedRegex(@"Requests/sec:\s*(?<rate>[\d.]+)")]
    private static partial Regex RateLine();
}
