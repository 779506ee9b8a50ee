using System.Text.Json;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Benchmarks;

/// <summary>Tables of 22 groups: West rates, each table scaled at random and written to six digits.</summary>
internal static class Workload
{
    private const double ModelE0 = 70;

    // Each table's rates are 70% to 100% of the model's, so that no two tables have the same digits.
    private const double LeastScale = 0.7;
    private const double ScaleRange = 0.3;

    private const int Seed = 1;

    public static LifeTable Model { get; } = BuildModel();

    /// <summary>Each table's rates, as text. They are the same on every run.</summary>
    public static IEnumerable<string[]> Rates(int tables)
    {
        var random = new Random(Seed);
        for (var i = 0; i < tables; i++)
        {
            var scale = LeastScale + ScaleRange * random.NextDouble();
            yield return [.. Model.Mx.Select(rate => (rate * scale).ToString("G6"))];
        }
    }

    /// <summary>The body of a from-rates request.</summary>
    public static string Request(string[] rates) => "{" + RequestFields(rates) + "}";

    /// <summary>The same as a line of a batch, with its area as its key.</summary>
    public static string BatchLine(int area, string[] rates) =>
        $$"""{"key":{"area":"{{area}}"},{{RequestFields(rates)}}}""";

    private static string RequestFields(string[] rates)
    {
        var ages = JsonSerializer.Serialize(Model.Ages.Ages);
        var mx = string.Join(',', rates);
        return $"\"sex\":\"male\",\"age\":{ages},\"mx\":[{mx}]";
    }

    private static LifeTable BuildModel()
    {
        var models = new ModelTables(PublishedFigures.Coefficients);
        return models.Build(ModelFamily.West, Sex.Male, new ModelTarget(E0: ModelE0), ages: null, warnings: []).Table;
    }
}
