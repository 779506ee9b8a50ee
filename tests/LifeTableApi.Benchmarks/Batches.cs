using System.Diagnostics;
using System.Globalization;
using System.Text;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Testing;

namespace LifeTableApi.Benchmarks;

/// <summary>A batch over HTTP, against the time that the runtime takes only to parse its input numbers and format its output numbers.</summary>
internal static class Batches
{
    private const int Tables = 100_000,
        WarmUps = 2,
        Rounds = 5;

    public static async Task<bool> RunAsync()
    {
        using var scratch = new Scratch();
        await using var service = await ServiceProcess.StartAsync(scratch.ConnectionString);
        var numbers = Workload.Rates(1000).Select(Numbers).ToArray();
        var met = true;
        foreach (var format in new[] { "ndjson", "csv" })
        {
            Workload.Write(scratch.File(format), format, Tables);
            List<(double Floor, double Batch, double Cores)> rounds = [];
            for (var i = 0; i < WarmUps + Rounds; i++)
            {
                var (floor, cpu) = (SecondsForNumbers(numbers), CpuSeconds(service));
                var batch = await Workload.SecondsForBatchAsync(service.Client, scratch.File(format), format, Tables);
                rounds.Add((floor, batch, (CpuSeconds(service) - cpu) / batch));
            }
            var warm = rounds[WarmUps..];
            var (seconds, least) = (
                Workload.Median(warm.Select(round => round.Batch)),
                Workload.Median(warm.Select(round => round.Floor))
            );
            met &= Workload.Report(
                $"{format} in and out: {seconds:0.00} s ({Tables / seconds:0} tables/s, {Workload.Median(warm.Select(round => round.Cores)):0.0} cores busy, first run {rounds[0].Batch:0.0} s), "
                    + $"numbers alone {least:0.00} s: {seconds / least:0.00} times (2 at most)",
                seconds <= 2 * least
            );
        }
        return met;
    }

    private static double CpuSeconds(ServiceProcess service)
    {
        service.Process.Refresh();
        return service.Process.TotalProcessorTime.TotalSeconds;
    }

    /// <summary>A table's input as text, and the numbers that both answer formats hold.</summary>
    private static (byte[][] Input, double[] Output) Numbers(string[] rates)
    {
        var ages = Workload.Model.Ages;
        var table = new TableBuilder(new WestPattern(PublishedFigures.Coefficients)).FromRates(
            Sex.Male,
            ages,
            Array.ConvertAll(rates, double.Parse),
            TableOptions.Default,
            []
        );
        return (
            [.. ages.Ages.Select(age => $"{age}").Concat(rates).Select(Encoding.UTF8.GetBytes)],
            [
                .. ages.Ages,
                .. Enumerable.Range(0, ages.Open).Select(ages.Width),
                .. table.Mx,
                .. table.Ax,
                .. table.Qx,
                .. table.Lx,
                .. table.Dx,
                .. table.PersonYears,
                .. table.Tx,
                .. table.Ex,
                .. SurvivalRatios.Of(table)!.Ratios,
            ]
        );
    }

    private static double SecondsForNumbers((byte[][] Input, double[] Output)[] numbers)
    {
        var clock = Stopwatch.StartNew();
        Parallel.For(0, Tables, table =>
        {
            Span<byte> text = stackalloc byte[32];
            var (input, output) = numbers[table % numbers.Length];
            foreach (var number in input)
                _ = double.Parse(number, CultureInfo.InvariantCulture);
            foreach (var number in output)
                number.TryFormat(text, out _, provider: CultureInfo.InvariantCulture);
        });
        return clock.Elapsed.TotalSeconds;
    }
}
