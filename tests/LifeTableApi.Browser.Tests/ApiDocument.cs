using System.Text.Json.Nodes;

namespace LifeTableApi.Browser.Tests;

/// <summary>One value of a request, by its dotted path, with the words that it allows if it is a choice.</summary>
internal sealed record RequestOption(string Route, string Path, string[] Words);

/// <summary>What docs/openapi.json says that the service offers.</summary>
internal static class ApiDocument
{
    private const string Prefix = "/api/v1/";

    private static readonly JsonNode Document = JsonNode.Parse(
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "openapi.json"))
    )!;

    /// <summary>Without their prefix.</summary>
    public static IEnumerable<string> Routes =>
        Document["paths"]!
            .AsObject()
            .Select(path => path.Key)
            .Where(path => path.StartsWith(Prefix, StringComparison.Ordinal))
            .Select(path => path[Prefix.Length..]);

    public static IEnumerable<RequestOption> OptionsOf(string route)
    {
        var operations = Document["paths"]![Prefix + route]!.AsObject().Select(method => method.Value!);
        var bodies = operations.Select(operation =>
            operation["requestBody"]?["content"]?["application/json"]?["schema"]
        );
        return bodies.OfType<JsonNode>().SelectMany(body => OptionsIn(body, route, path: ""));
    }

    private static IEnumerable<RequestOption> OptionsIn(JsonNode schema, string route, string path)
    {
        var resolved = Resolved(schema);
        if (resolved["properties"] is JsonObject properties)
        {
            return properties.SelectMany(property =>
                OptionsIn(property.Value!, route, $"{path}.{property.Key}".TrimStart('.'))
            );
        }

        var words = resolved["enum"]?.AsArray().OfType<JsonNode>().Select(word => word.ToString()) ?? [];
        return [new RequestOption(route, path, [.. words])];
    }

    private static JsonNode Resolved(JsonNode schema)
    {
        if (schema["allOf"] is JsonArray wrapped)
            return Resolved(wrapped[0]!);

        var reference = (string?)schema["$ref"];
        return reference is null ? schema : Document["components"]!["schemas"]![reference.Split('/')[^1]]!;
    }
}
