using System.Diagnostics;
using System.Text.Json;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Benchmarks;

/// <summary>Tables of 22 groups: West rates, each table scaled at random and written to six digits.</summary>
internal static class Workload
{
    public static LifeTable Model { get; } =
        new ModelTables(PublishedFigures.Coefficients).Build(ModelFamily.West, Sex.Male, new(E0: 70), null, []).Table;

    public static IEnumerable<string[]> Rates(int tables)
    {
        var random = new Random(1);
        for (var i = 0; i < tables; i++)
        {
            var scale = 0.7 + 0.3 * random.NextDouble();
            yield return [.. Model.Mx.Select(m => (m * scale).ToString("G6"))];
        }
    }

    public static string Request(string[] rates, string key = "") =>
        $$"""{{{key}}"sex":"male","age":{{JsonSerializer.Serialize(Model.Ages.Ages)}},"mx":[{{string.Join(',', rates)}}]}""";

    public static void Write(string path, string format, int tables)
    {
        using var file = new StreamWriter(path) { NewLine = "\n" };
        if (format == "csv")
            file.WriteLine("area,sex,age,mx");
        foreach (var (id, rates) in Rates(tables).Index())
        {
            if (format == "ndjson")
            {
                file.WriteLine(Request(rates, $"\"key\":{{\"area\":\"{id}\"}},"));
            }
            else
            {
                foreach (var (i, rate) in rates.Index())
                    file.WriteLine($"{id},male,{Model.Ages[i]},{rate}");
            }
        }
    }

    /// <summary>From the first byte sent to the last received, checking that every table came back.</summary>
    public static async Task<double> SecondsForBatchAsync(
        HttpClient client,
        string path,
        string answerFormat,
        int tables
    )
    {
        var clock = Stopwatch.StartNew();
        using var request = new HttpRequestMessage(HttpMethod.Post, $"/api/v1/batch/from-rates?format={answerFormat}")
        {
            Content = new StreamContent(File.OpenRead(path), 1 << 18),
        };
        using var response = await client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
        await using var body = await response.EnsureSuccessStatusCode().Content.ReadAsStreamAsync();
        var (buffer, lines, bytes) = (new byte[1 << 20], 0L, 0L);
        while (await body.ReadAsync(buffer) is > 0 and var count)
            (lines, bytes) = (lines + buffer.AsSpan(0, count).Count((byte)'\n'), bytes + count);

        // An error line is far shorter than a table.
        if (lines != (answerFormat == "csv" ? 22L * tables + 1 : tables) || bytes < 3000L * tables)
            throw new InvalidOperationException($"{lines} lines in {bytes} bytes for {tables} tables.");
        return clock.Elapsed.TotalSeconds;
    }

    public static double Median(IEnumerable<double> values) =>
        values.Order().ToArray() is var sorted ? sorted[sorted.Length / 2] : 0;

    public static bool Report(string finding, bool met)
    {
        Console.WriteLine($"{(met ? "met   " : "MISSED")} {finding}");
        return met;
    }
}
