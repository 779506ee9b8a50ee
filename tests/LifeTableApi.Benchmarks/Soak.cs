using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using LifeTableApi.Testing;

namespace LifeTableApi.Benchmarks;

/// <summary>Ten minutes of mixed load: no answer may be a 5xx, and memory must level off.</summary>
internal static class Soak
{
    private const int Minutes = 10,
        Clients = 8;

    public static async Task<bool> RunAsync()
    {
        using var scratch = new Scratch();
        await using var service = await ServiceProcess.StartAsync(scratch.ConnectionString);
        Workload.Write(scratch.File("batch"), "ndjson", 500);
        var calls = Calls(await File.ReadAllTextAsync(scratch.File("batch")));
        var (statuses, clock) = (new ConcurrentDictionary<int, int>(), Stopwatch.StartNew());

        var clients = Enumerable
            .Range(0, Clients)
            .Select(async seed =>
            {
                var random = new Random(seed);
                while (clock.Elapsed.TotalMinutes < Minutes)
                {
                    var (method, path, body) = calls[random.Next(calls.Length)];
                    if (body is not null && random.Next(5) == 0)
                        body = body.Remove(random.Next(body.Length - 3), 3);
                    using var request = new HttpRequestMessage(
                        method,
                        "/api/v1/" + path.Replace("NAME", $"soak-{random.Next(50)}")
                    );
                    if (body is not null)
                        request.Content = new StringContent(body, Encoding.UTF8, "application/json");
                    using var response = await service.Client.SendAsync(request);
                    statuses.AddOrUpdate((int)response.StatusCode, 1, (_, count) => count + 1);
                }
            })
            .ToArray();

        List<double> megabytes = [];
        while (megabytes.Count < Minutes)
        {
            await Task.Delay(TimeSpan.FromMinutes(1));
            service.Process.Refresh();
            megabytes.Add(Math.Round(service.Process.WorkingSet64 / 1e6));
        }
        await Task.WhenAll(clients);
        return Workload.Report(
                $"{statuses.Values.Sum()} requests, by status: {string.Join(", ", statuses.OrderBy(pair => pair.Key))}",
                statuses.Keys.Max() < 500
            )
            & Workload.Report(
                $"resident MB each minute: {string.Join(", ", megabytes)}",
                megabytes[^3..].Average() < 1.1 * megabytes[2..5].Average()
            );
    }

    private static (HttpMethod Method, string Path, string? Body)[] Calls(string batch)
    {
        (HttpMethod, string, string?) Post(string path, string example) =>
            (HttpMethod.Post, path, Examples.Text(example));
        string[] tables =
        [
            "from-rates",
            "from-counts",
            "from-survival-ratios",
            "from-censuses",
            "from-model",
            "regroup",
        ];
        return
        [
            .. tables.Select(name => Post("life-tables/" + name, name + ".json")),
            Post("projections", "projections.json"),
            Post("projections?format=xlsx", "projections.json"),
            Post("projections/lee-carter?format=svg", "lee-carter.json"),
            Post("batch/from-rates?format=csv", "chile-1970-rates.csv"),
            (HttpMethod.Post, "batch/from-rates", batch),
            (HttpMethod.Put, "reference/tables/NAME/male", Examples.Text("put-table.json")),
            (HttpMethod.Get, "reference/tables/NAME/male", null),
            (HttpMethod.Delete, "reference/tables/NAME/male", null),
        ];
    }
}
