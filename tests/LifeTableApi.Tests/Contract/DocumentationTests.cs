using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Problems;

namespace LifeTableApi.Tests;

public class DocumentationTests(Api api) : IClassFixture<Api>
{
    public static TheoryData<string> Routes => [.. Operations.All.Select(operation => operation.Route)];

    public static TheoryData<Type> KindsOfCode =>
        [typeof(WarningCode), typeof(NoAnswerCode), typeof(FileFaultCode), typeof(ProblemCode)];

    [Fact]
    public async Task Every_answer_that_has_a_body_has_an_example()
    {
        var routes = await DocumentedRoutesAsync();

        var responses = routes.SelectMany(route => route.Operation["responses"]!.AsObject());
        var bodies = responses.SelectMany(response => response.Value!["content"]?.AsObject() ?? []);
        Assert.All(bodies, body => Assert.NotNull(body.Value!["example"]));
    }

    [Fact]
    public async Task Every_route_that_takes_a_token_says_that_its_issuer_may_be_out_of_reach()
    {
        var guarded = (await DocumentedRoutesAsync()).Where(route => route.Operation["security"] is not null);

        Assert.All(guarded, route => Assert.Contains("issuer-unavailable", $"{route.Operation["responses"]!["503"]}"));
    }

    [Theory]
    [InlineData("first.date")]
    [InlineData("dates")]
    [InlineData("pace.limitDate")]
    public async Task The_form_of_a_batch_offers_the_fields_that_a_file_cannot_give(string field)
    {
        var batch = (await DocumentedRoutesAsync()).Single(route => route.Name == "batch");

        Assert.Contains(field, batch.Parameters.Select(parameter => (string?)parameter["name"]));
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

    private async Task<JsonNode> DocumentAsync() => (await api.Client.Get(DocumentedRoute.DocumentPath)).Json;

    private async Task<JsonObject> SchemasAsync() => (await DocumentAsync())["components"]!["schemas"]!.AsObject();

    private Task<List<DocumentedRoute>> DocumentedRoutesAsync() => DocumentedRoute.AllAsync(api.Client);
}
