using System.Globalization;
using System.Text.Json.Nodes;
using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Domain.Tests;

/// <summary>An entry of Figures/indirect-examples.json, which names its source.</summary>
internal sealed class WorkedExample(string name)
{
    private static readonly JsonNode All = JsonNode.Parse(
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Figures", "indirect-examples.json"))
    )!;

    private readonly JsonNode entry = All[name]!;

    public DateOnly Date => DateOnly.Parse((string)entry["date"]!, CultureInfo.InvariantCulture);

    public double? MeanAge => (double?)entry["meanAge"];

    /// <summary>An option's first value where the example gives none.</summary>
    public T Option<T>(string option)
        where T : struct, Enum => Words.Parse<T>((string?)entry[option]) ?? default;

    public double[] Column(string column)
    {
        var columns = All[(string?)entry["columnsOf"] ?? name]!["columns"]!;
        return [.. columns[column]!.AsArray().Select(value => (double)value!)];
    }

    /// <summary>Holds every figure that the source prints against ours of the same name.</summary>
    public void AssertReproducedBy(Dictionary<string, IEnumerable<double?>> ours)
    {
        foreach (var (figure, printed) in entry["expected"]!.AsObject())
        {
            var tolerance = (double)printed!["tolerance"]!;
            var values = printed["values"]!.AsArray().Select(value => (double?)value);

            Assert.Equal(values, ours[figure], (one, other) => Agree(one, other, tolerance));
        }
    }

    private static bool Agree(double? one, double? other, double tolerance) =>
        one is null || other is null ? one == other : Math.Abs(one.Value - other.Value) <= tolerance;
}
