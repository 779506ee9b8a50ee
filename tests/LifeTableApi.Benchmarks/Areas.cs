using System.Diagnostics;
using System.Globalization;
using System.Text;
using LifeTableApi.Testing;

namespace LifeTableApi.Benchmarks;

/// <summary>As many areas as Brazil has municipalities, by sex, against a quarter of them.</summary>
internal static class Areas
{
    private const int Municipalities = 5570;
    private const int Quarter = Municipalities / 4;

    private const double MostSeconds = 10;
    private const double MostMegabytes = 500;
    private const double MostTimesAsLong = 5;

    private static readonly int[] Ages = [0, 1, .. Enumerable.Range(1, 18).Select(i => 5 * i)];

    public static async Task<bool> RunAsync()
    {
        using var scratch = new Scratch();
        await using var service = await ServiceProcess.StartAsync(scratch.ConnectionString);

        // The first upload is answered while the service is still being compiled.
        await SecondsToFitAsync(service.Client, Quarter);
        var quarterSeconds = await SecondsToFitAsync(service.Client, Quarter);
        var seconds = await SecondsToFitAsync(service.Client, Municipalities);
        var times = seconds / quarterSeconds;
        var megabytes = service.PeakResidentMegabytes();

        var finding =
            $"{Municipalities} areas by sex in {seconds:0.0} s (under {MostSeconds}), "
            + $"{times:0.0} times the time of a quarter of them, peak {megabytes:0} MB (under {MostMegabytes})";
        return Findings.Report(
            finding,
            met: seconds < MostSeconds && times < MostTimesAsLong && megabytes < MostMegabytes
        );
    }

    private static async Task<double> SecondsToFitAsync(HttpClient client, int areas)
    {
        using var file = new StringContent(Counts(areas), Encoding.UTF8, "text/csv");
        var clock = Stopwatch.StartNew();
        using var answer = await client.PostAsync("/api/v1/batch/small-areas", file);
        var seconds = clock.Elapsed.TotalSeconds;

        using var lines = new StreamReader(await answer.EnsureSuccessStatusCode().Content.ReadAsStreamAsync());
        var tables = 0;
        while (await lines.ReadLineAsync() is { } line)
            tables += line.Contains("\"exLower\"", StringComparison.Ordinal) ? 1 : 0;

        return tables == 2 * areas ? seconds : throw new InvalidOperationException($"Only {tables} tables came back.");
    }

    /// <summary>Made-up areas of about 500 to 50,000 people of each sex, whose levels differ by up to a fifth.</summary>
    private static string Counts(int areas)
    {
        var random = new Random(Seed: 1);
        var text = new StringBuilder("area,sex,age,deaths,population\n");
        for (var area = 0; area < areas; area++)
        {
            var infants = 10 * Math.Pow(100, random.NextDouble());
            var level = 0.8 + 0.4 * random.NextDouble();
            foreach (var (sex, sexLevel) in new[] { ("female", 0.8), ("male", 1.2) })
            {
                foreach (var age in Ages)
                {
                    var width = age == 0 ? 1 : 5;
                    var people = Math.Round(infants * width * Math.Exp(-Math.Pow(age / 60.0, 3)));
                    var rate = 0.015 * Math.Exp(-3 * age) + 0.0004 + 0.00005 * Math.Exp(0.09 * age);
                    var deaths = MathNet.Numerics.Distributions.Poisson.Sample(
                        random,
                        Math.Max(people, 1e-9) * rate * level * sexLevel
                    );
                    text.Append(CultureInfo.InvariantCulture, $"A{area},{sex},{age},{deaths},{people}\n");
                }
            }
        }
        return text.ToString();
    }
}
