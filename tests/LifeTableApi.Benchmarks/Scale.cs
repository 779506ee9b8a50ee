using LifeTableApi.Testing;

namespace LifeTableApi.Benchmarks;

/// <summary>A million tables against a hundred thousand, and the service's peak resident memory over both.</summary>
internal static class Scale
{
    private const int Small = 100_000,
        Large = 1_000_000;

    // Timings on a shared machine vary by about a tenth from run to run.
    private const double MostTimes = 11;

    public static async Task<bool> RunAsync()
    {
        var met = true;
        foreach (var format in new[] { "ndjson", "csv" })
        {
            using var scratch = new Scratch();
            await using var service = await ServiceProcess.StartAsync(scratch.ConnectionString);
            Workload.Write(scratch.File("small"), format, Small);
            Workload.Write(scratch.File("large"), format, Large);

            List<double> small = [],
                larges = [];
            for (var round = 0; round < 3; round++)
            {
                for (var i = 0; i < 3; i++)
                {
                    small.Add(
                        await Workload.SecondsForBatchAsync(service.Client, scratch.File("small"), format, Small)
                    );
                }
                larges.Add(await Workload.SecondsForBatchAsync(service.Client, scratch.File("large"), format, Large));
            }
            var large = Workload.Median(larges);

            service.Process.Refresh();
            var (megabytes, times) = (service.Process.PeakWorkingSet64 / 1e6, large / Workload.Median(small.Skip(2)));
            met &= Workload.Report(
                $"{format}: {Large} tables in {large:0.0} s, {times:0.0} times the time of {Small} (about 10), peak {megabytes:0} MB (under 300)",
                times <= MostTimes && megabytes < 300
            );
        }
        return met;
    }
}
