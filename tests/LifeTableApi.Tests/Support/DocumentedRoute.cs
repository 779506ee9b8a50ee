namespace LifeTableApi.Tests;

/// <summary>A route as the OpenAPI document describes it.</summary>
internal sealed record DocumentedRoute(HttpMethod Method, string Template, JsonNode Operation)
{
    public const string DocumentPath = "/swagger/v1/swagger.json";

    public string Name => (string)Operation["operationId"]!;

    public IEnumerable<JsonNode> Parameters => Operation["parameters"]?.AsArray().OfType<JsonNode>() ?? [];

    public static async Task<List<DocumentedRoute>> AllAsync(HttpClient client)
    {
        List<DocumentedRoute> routes = [];
        var document = (await client.Get(DocumentPath)).Json;
        foreach (var (template, verbs) in document["paths"]!.AsObject())
        {
            foreach (var (verb, operation) in verbs!.AsObject())
                routes.Add(new DocumentedRoute(HttpMethod.Parse(verb), template, operation!));
        }
        return routes;
    }

    /// <summary>With the example of each parameter that has one.</summary>
    public string ExamplePath()
    {
        var path = Template;
        foreach (var parameter in Parameters.Where(parameter => parameter["example"] is not null))
        {
            var name = parameter["name"];
            var example = parameter["example"];
            var isInPath = (string?)parameter["in"] == "path";
            path = isInPath ? path.Replace($"{{{name}}}", $"{example}") : $"{path}?{name}={example}";
        }
        return path;
    }

    /// <summary>One null for a route that takes no body.</summary>
    public string?[] ExampleBodies()
    {
        if (Operation["requestBody"] is not { } body)
            return [null];

        var examples = body["content"]!.AsObject().Select(content => content.Value!["example"]?.ToString());
        return [.. examples.OfType<string>()];
    }
}
