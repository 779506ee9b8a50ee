using System.Text;
using LifeTableApi.Testing;

namespace LifeTableApi.Benchmarks;

/// <summary>Requests of every kind, some of them damaged: tables, projections, files, writes and deletions.</summary>
internal sealed class MixedLoad
{
    private const int LinesInABatch = 500;

    /// <summary>Few enough that reads, writes and deletions meet on the same table.</summary>
    private const int TableNames = 50;

    /// <summary>One body in this many loses a few characters.</summary>
    private const int DamageOdds = 5;

    private const int CharactersLost = 3;

    private const string NamePlaceholder = "NAME";
    private const string StoredTable = $"reference/tables/{NamePlaceholder}/male";

    private readonly Call[] calls =
    [
        PostExample("life-tables/from-rates", "from-rates.json"),
        PostExample("life-tables/from-counts", "from-counts.json"),
        PostExample("life-tables/from-survival-ratios", "from-survival-ratios.json"),
        PostExample("life-tables/from-censuses", "from-censuses.json"),
        PostExample("life-tables/from-model", "from-model.json"),
        PostExample("life-tables/regroup", "regroup.json"),
        PostExample("projections", "projections.json"),
        PostExample("projections?format=xlsx", "projections.json"),
        PostExample("projections/lee-carter?format=svg", "lee-carter.json"),
        PostExample("batch/from-rates?format=csv", "chile-1970-rates.csv"),
        new(HttpMethod.Post, "batch/from-rates", NdjsonBatch()),
        new(HttpMethod.Put, StoredTable, Examples.Text("put-table.json")),
        new(HttpMethod.Get, StoredTable, Body: null),
        new(HttpMethod.Delete, StoredTable, Body: null),
    ];

    public HttpRequestMessage NextRequest(Random random)
    {
        var call = calls[random.Next(calls.Length)];
        var content = call.Body is null ? null : ContentAtTimesDamaged(call.Body, random);
        var path = call.Path.Replace(NamePlaceholder, $"soak-{random.Next(TableNames)}");

        return new HttpRequestMessage(call.Method, "/api/v1/" + path) { Content = content };
    }

    private static StringContent ContentAtTimesDamaged(string body, Random random)
    {
        if (random.Next(DamageOdds) == 0)
            body = body.Remove(random.Next(body.Length - CharactersLost), CharactersLost);

        return new StringContent(body, Encoding.UTF8, "application/json");
    }

    private static Call PostExample(string path, string file) => new(HttpMethod.Post, path, Examples.Text(file));

    private static string NdjsonBatch() =>
        string.Concat(Workload.Rates(LinesInABatch).Select((rates, area) => Workload.BatchLine(area, rates) + "\n"));

    private sealed record Call(HttpMethod Method, string Path, string? Body);
}
