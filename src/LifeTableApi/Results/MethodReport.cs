using System.Text.Json.Nodes;
using LifeTableApi.Hosting;
using LifeTableApi.Http;

namespace LifeTableApi.Results;

/// <summary>Every choice behind a result, as it was resolved. Only the fields that apply are present.</summary>
/// <param name="Name">The method, such as from-rates, smooth, moya or logit.</param>
[SharedByFeatures]
internal record MethodReport([property: JsonPropertyOrder(FieldOrder.Identity)] string Name)
{
    /// <summary>The version of the service that made the result.</summary>
    [JsonPropertyOrder(FieldOrder.Identity)]
    public string Version { get; } = ServiceVersion.Current;

    /// <summary>For a table made from counts.</summary>
    internal InputCounts? Counts { get; init; }

    /// <summary>As names and texts, for a workbook.</summary>
    public IEnumerable<KeyValuePair<string, string>> Flatten() =>
        Flatten("", JsonSerializer.SerializeToNode(this, Json.Options));

    /// <summary>The fields of an object inside get dotted names, such as closure.law.</summary>
    private static IEnumerable<KeyValuePair<string, string>> Flatten(string path, JsonNode? node)
    {
        if (node is JsonObject fields)
        {
            var prefix = path.Length > 0 ? path + "." : "";
            return fields.SelectMany(field => Flatten(prefix + field.Key, field.Value));
        }

        var text = node is JsonArray ? node.ToJsonString() : $"{node}";
        return [new(path, text)];
    }
}
