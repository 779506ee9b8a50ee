using LifeTableApi.Testing;

namespace LifeTableApi.Benchmarks;

/// <summary>A batch over HTTP, against <see cref="NumbersAlone"/>, in alternating rounds.</summary>
internal static class Batches
{
    private const int Tables = 100_000;

    /// <summary>In these the service is still being compiled.</summary>
    private const int WarmUpRounds = 2;

    private const int MeasuredRounds = 5;

    /// <summary>The target: all the rest of a batch may cost as much again as its numbers.</summary>
    private const double MostTimesNumbersAlone = 2;

    public static async Task<bool> RunAsync()
    {
        using var scratch = new Scratch();
        await using var service = await ServiceProcess.StartAsync(scratch.ConnectionString);
        var numbersAlone = new NumbersAlone();

        var allMet = true;
        foreach (var format in BatchFile.Formats)
        {
            var file = BatchFile.Write(scratch.File(format), format, Tables);

            List<Round> rounds = [];
            for (var i = 0; i < WarmUpRounds + MeasuredRounds; i++)
                rounds.Add(await RunRoundAsync(service, file, numbersAlone));

            allMet &= Report(format, rounds);
        }
        return allMet;
    }

    private static async Task<Round> RunRoundAsync(ServiceProcess service, BatchFile file, NumbersAlone numbersAlone)
    {
        var numbersSeconds = numbersAlone.SecondsFor(file.Tables);

        var cpuBefore = service.CpuSeconds();
        var batchSeconds = await file.SecondsToAnswerAsync(service.Client);
        var busyCores = (service.CpuSeconds() - cpuBefore) / batchSeconds;

        return new Round(numbersSeconds, batchSeconds, busyCores);
    }

    private static bool Report(string format, List<Round> rounds)
    {
        var warm = rounds[WarmUpRounds..];
        var batchSeconds = warm.Select(round => round.BatchSeconds).Median();
        var numbersSeconds = warm.Select(round => round.NumbersSeconds).Median();
        var busyCores = warm.Select(round => round.BusyCores).Median();
        var times = batchSeconds / numbersSeconds;

        var finding =
            $"{format} in and out: {batchSeconds:0.00} s ({Tables / batchSeconds:0} tables/s, "
            + $"{busyCores:0.0} cores busy, first run {rounds[0].BatchSeconds:0.0} s), "
            + $"numbers alone {numbersSeconds:0.00} s: {times:0.00} times ({MostTimesNumbersAlone} at most)";
        return Findings.Report(finding, met: times <= MostTimesNumbersAlone);
    }

    private sealed record Round(double NumbersSeconds, double BatchSeconds, double BusyCores);
}
