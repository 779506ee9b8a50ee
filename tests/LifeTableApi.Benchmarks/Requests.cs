using System.Diagnostics;
using System.Text.RegularExpressions;
using LifeTableApi.Testing;

namespace LifeTableApi.Benchmarks;

/// <summary>Single from-rates requests against the liveness probe, under wrk, in alternating rounds.</summary>
internal static class Requests
{
    public static async Task<bool> RunAsync()
    {
        using var scratch = new Scratch();
        await using var service = await ServiceProcess.StartAsync(scratch.ConnectionString);
        await File.WriteAllTextAsync(
            scratch.File("post.lua"),
            $"wrk.method = 'POST'\nwrk.headers['Content-Type'] = 'application/json'\nwrk.body = [=[{Workload.Request(Workload.Rates(1).Single())}]=]\n"
        );

        List<(double Probe, double Tables)> rounds = [];
        for (var i = 0; i < 5; i++)
        {
            rounds.Add(
                (
                    await WrkAsync($"{service.Client.BaseAddress}health/live"),
                    await WrkAsync(
                        "-s",
                        scratch.File("post.lua"),
                        $"{service.Client.BaseAddress}api/v1/life-tables/from-rates"
                    )
                )
            );
        }

        // The first two rounds warm the compiler.
        var (probe, tables) = (
            Workload.Median(rounds.Skip(2).Select(round => round.Probe)),
            Workload.Median(rounds.Skip(2).Select(round => round.Tables))
        );
        return Workload.Report(
            $"from-rates {tables:0}/s, /health/live {probe:0}/s: {tables / probe:0%} (30% or more)",
            tables >= 0.3 * probe
        );
    }

    private static async Task<double> WrkAsync(params string[] arguments)
    {
        using var wrk = Process.Start(
            new ProcessStartInfo("wrk", ["-t1", "-c32", "-d5s", .. arguments]) { RedirectStandardOutput = true }
        )!;
        var output = await wrk.StandardOutput.ReadToEndAsync();
        return output.Contains("Non-2xx")
            ? throw new InvalidOperationException(output)
            : double.Parse(Regex.Match(output, @"Requests/sec:\s*([\d.]+)").Groups[1].Value);
    }
}
