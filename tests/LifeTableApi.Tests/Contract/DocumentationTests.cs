using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Problems;

namespace LifeTableApi.Tests;

public class DocumentationTests(Api api) : IClassFixture<Api>
{
    private const string DocumentPath = "/swagger/v1/swagger.json";

    public static TheoryData<string> Routes => [.. Operations.All.Select(operation => operation.Route)];

    public static TheoryData<Type> KindsOfCode =>
        [typeof(WarningCode), typeof(NoAnswerCode), typeof(FileFaultCode), typeof(ProblemCode)];

    [Fact]
    public async Task The_committed_OpenAPI_document_is_current()
    {
        var answer = await api.Client.Get(DocumentPath);
        var served = answer.Expect(200).Text.ReplaceLineEndings("\n") + "\n";
        var path = Repository.PathOf("docs/openapi.json");
        if (Environment.GetEnvironmentVariable("UPDATE_OPENAPI") == "1")
            await File.WriteAllTextAsync(path, served);

        var committed = await File.ReadAllTextAsync(path);

        Assert.True(
            served == committed,
            "The contract has changed. If that is meant, run the tests with UPDATE_OPENAPI=1."
        );
    }

    [Fact]
    public async Task Every_route_works_with_its_examples()
    {
        // The table that the examples delete is the one that they store.
        var routes = (await DocumentedRoutesAsync()).OrderBy(route => route.Method == HttpMethod.Delete).ToList();
        Assert.True(routes.Count > Operations.All.Count);

        foreach (var route in routes)
        {
            var path = route.ExamplePath();
            var bodies = route.ExampleBodies();
            Assert.NotEmpty(bodies);

            foreach (var body in bodies)
            {
                var answer = await api.Client.CallAsync(route.Method, path, body);

                // A batch answers 200 even when its lines fail.
                var succeeded = answer.Status < 300 && !answer.Text.Contains("\"error\"");
                Assert.True(succeeded, $"{route.Method} {path}: {answer.Text}");
            }
        }
    }

    [Fact]
    public async Task Every_field_has_a_description()
    {
        var schemas = await SchemasAsync();

        Assert.All(schemas, schema =>
        {
            var undescribed = FieldsOf(schema.Value).Where(field => !IsDescribed(field.Value));
            Assert.Empty(undescribed.Select(field => $"{schema.Key}.{field.Key}"));
        });
    }

    [Fact]
    public async Task Every_parameter_has_a_description()
    {
        var routes = await DocumentedRoutesAsync();

        Assert.All(routes, route =>
        {
            var undescribed = route.Parameters.Where(parameter => !IsDescribed(parameter));
            Assert.Empty(undescribed.Select(parameter => $"{route.Template}: {parameter["name"]}"));
        });
    }

    [Fact]
    public async Task No_two_fields_differ_only_by_case()
    {
        var schemas = await SchemasAsync();

        Assert.All(schemas, schema =>
            Assert.Distinct(FieldsOf(schema.Value).Select(field => field.Key.ToLowerInvariant()))
        );
    }

    [Theory]
    [InlineData(typeof(Results.MethodReport))]
    [InlineData(typeof(Results.LifeTableResult))]
    public async Task The_share_of_a_feature_has_no_schema_of_its_own(Type shared)
    {
        var shares = Http.FeatureShares.Of(shared).Select(share => share.Name).ToList();
        var schemas = await SchemasAsync();

        Assert.NotEmpty(shares);
        Assert.DoesNotContain(shares, schemas.ContainsKey);
    }

    [Theory]
    [MemberData(nameof(Routes))]
    public async Task The_schema_of_method_has_every_field_that_a_route_reports(string route)
    {
        var example = Examples.Request(Operations.All.Single(operation => operation.Route == route).Name);
        var documented = FieldsOf((await SchemasAsync())["MethodReport"]);

        var answer = await api.Client.Post(route, example);

        var reported = answer.Expect(200).Json["method"]!.AsObject();
        Assert.All(reported, field => Assert.True(documented.ContainsKey(field.Key), field.Key));
    }

    [Theory]
    [MemberData(nameof(KindsOfCode))]
    public void The_docs_explain_every_code(Type kind)
    {
        var page = File.ReadAllText(Repository.PathOf("docs/codes.md"));

        Assert.All(Words.All(kind), code => Assert.Contains($"| `{code}` |", page));
    }

    private static JsonObject FieldsOf(JsonNode? schema) => schema!["properties"]?.AsObject() ?? [];

    private static bool IsDescribed(JsonNode? item) => !string.IsNullOrEmpty((string?)item!["description"]);

    private async Task<JsonNode> DocumentAsync() => (await api.Client.Get(DocumentPath)).Json;

    private async Task<JsonObject> SchemasAsync() => (await DocumentAsync())["components"]!["schemas"]!.AsObject();

    private async Task<List<DocumentedRoute>> DocumentedRoutesAsync()
    {
        List<DocumentedRoute> routes = [];
        var document = await DocumentAsync();
        foreach (var (template, verbs) in document["paths"]!.AsObject())
        {
            foreach (var (verb, operation) in verbs!.AsObject())
                routes.Add(new DocumentedRoute(HttpMethod.Parse(verb), template, operation!));
        }
        return routes;
    }

    private sealed record DocumentedRoute(HttpMethod Method, string Template, JsonNode Operation)
    {
        public IEnumerable<JsonNode> Parameters => Operation["parameters"]?.AsArray().OfType<JsonNode>() ?? [];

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
}
