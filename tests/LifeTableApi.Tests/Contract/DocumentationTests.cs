using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading;
using LifeTableApi.Problems;

namespace LifeTableApi.Tests;

public class DocumentationTests(Api api) : IClassFixture<Api>
{
    [Fact]
    public async Task The_committed_OpenAPI_document_is_current()
    {
        var (served, path) = (
            (await api.Client.Get("/swagger/v1/swagger.json")).Expect(200).Text.ReplaceLineEndings("\n") + "\n",
            Repository.PathOf("docs/openapi.json")
        );
        if (Environment.GetEnvironmentVariable("UPDATE_OPENAPI") == "1")
            await File.WriteAllTextAsync(path, served);
        Assert.True(
            served == await File.ReadAllTextAsync(path),
            "The contract has changed. If that is meant, run the tests with UPDATE_OPENAPI=1."
        );
    }

    [Fact]
    public async Task Every_route_works_with_its_examples()
    {
        var calls = 0;
        foreach (var (template, verbs) in (await Document())["paths"]!.AsObject())
        {
            foreach (
                var (verb, operation) in verbs!
                    .AsObject()
                    .Where(pair => pair.Key != "delete")
                    .OrderBy(pair => pair.Key == "put")
                    .Concat(verbs.AsObject().Where(pair => pair.Key == "delete"))
            )
            {
                var given = operation!
                    ["parameters"]
                    ?.AsArray()
                    .Where(parameter => parameter!["example"] is not null)
                    .ToArray()
                    ?? [];
                var path = given.Aggregate(template, (url, parameter) =>
                    (string)parameter!["in"]! == "path"
                        ? url.Replace($"{{{parameter["name"]}}}", $"{parameter["example"]}")
                        : $"{url}?{parameter["name"]}={parameter["example"]}"
                );
                var bodies = operation["requestBody"]
                    ?["content"]!.AsObject()
                    .Select(content => content.Value!["example"]?.ToString())
                    .OfType<string>()
                    .ToArray<string?>()
                    ?? [null];
                Assert.NotEmpty(bodies);
                foreach (var body in bodies)
                {
                    var answer = await api.Client.CallAsync(new(verb.ToUpperInvariant()), path, body);
                    Assert.True(
                        answer.Status < 300 && !answer.Text.Contains("\"error\""),
                        $"{verb} {path}: {answer.Text}"
                    );
                    calls++;
                }
            }
        }
        Assert.True(calls > Operations.All.Count);
    }

    [Fact]
    public async Task Every_field_and_parameter_has_a_description()
    {
        var document = await Document();
        var fields = document["components"]!["schemas"]!
            .AsObject()
            .SelectMany(schema =>
                schema.Value!["properties"]?.AsObject().Select(field => ($"{schema.Key}.{field.Key}", field.Value))
                ?? []
            );
        var parameters = document["paths"]!
            .AsObject()
            .SelectMany(path =>
                path.Value!.AsObject()
                    .SelectMany(verb =>
                        verb.Value!["parameters"]?.AsArray().Select(parameter => (path.Key, parameter)) ?? []
                    )
            );
        Assert.Empty(
            fields
                .Concat(parameters)
                .Where(item => string.IsNullOrEmpty((string?)item.Item2!["description"]))
                .Select(item => item.Item1)
        );
    }

    [Fact]
    public async Task No_two_fields_differ_only_by_case() =>
        Assert.All((await Document())["components"]!["schemas"]!.AsObject(), schema =>
            Assert.Distinct(schema.Value!["properties"]?.AsObject().Select(field => field.Key.ToLowerInvariant()) ?? [])
        );

    [Fact]
    public void The_docs_explain_every_code()
    {
        var page = File.ReadAllText(Repository.PathOf("docs/codes.md"));
        Assert.All(
            new[] { typeof(WarningCode), typeof(NoAnswerCode), typeof(FileFaultCode), typeof(ProblemCode) }.SelectMany(
                Words.All
            ),
            code => Assert.Contains($"| `{code}` |", page)
        );
    }

    private async Task<JsonNode> Document() => (await api.Client.Get("/swagger/v1/swagger.json")).Json;
}
