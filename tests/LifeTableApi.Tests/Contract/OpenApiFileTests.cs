using System.Globalization;
using LifeTableApi.Documentation;

namespace LifeTableApi.Tests;

/// <summary>
/// The two generated files: the routes' sample answers, and the OpenAPI document that shows them.
/// With UPDATE_OPENAPI=1 both are written anew.
/// </summary>
public class OpenApiFileTests(Api api) : IClassFixture<Api>
{
    private const string Advice = "If that is meant, run the tests with UPDATE_OPENAPI=1.";

    // What a sample keeps of an answer.
    private const int MostValues = 3;
    private const int MostObjects = 1;
    private const string FiveDigits = "G5";
    private const int MostDecimals = 6;

    // Of the last digit kept, which another processor may round the other way.
    private const double RelativeTolerance = 2e-4;
    private const double AbsoluteTolerance = 2e-6;

    /// <summary>For the fields that would differ in every recording.</summary>
    private static readonly Dictionary<string, string> StandIns = new()
    {
        ["writtenAt"] = "2026-01-01T00:00:00Z",
        ["traceId"] = "0123456789abcdef0123456789abcdef",
    };

    [Fact]
    public async Task The_committed_OpenAPI_document_and_its_sample_answers_are_current()
    {
        var isUpdate = Environment.GetEnvironmentVariable("UPDATE_OPENAPI") == "1";
        var answersPath = Repository.PathOf($"examples/{SampleAnswers.FileName}");
        var documentPath = Repository.PathOf("docs/openapi.json");
        var servedPath = Examples.PathOf(SampleAnswers.FileName);
        if (isUpdate)
        {
            // The service reads its own copy, which a merge may have left unreadable.
            await File.WriteAllTextAsync(servedPath, "{}");
        }

        var answers = await AnswersToExamplesAsync();
        if (isUpdate)
        {
            await File.WriteAllTextAsync(answersPath, OneToALine(answers));
            File.Copy(answersPath, servedPath, overwrite: true);
        }

        var document =
            (await api.Client.Get(DocumentedRoute.DocumentPath)).Expect(200).Text.ReplaceLineEndings("\n") + "\n";
        if (isUpdate)
            await File.WriteAllTextAsync(documentPath, document);

        var recorded = JsonNode.Parse(await File.ReadAllTextAsync(answersPath))!;
        Assert.All(answers, answer =>
            Assert.True(Agree(answer.Value, recorded[answer.Key]), $"The answer of {answer.Key} has changed. {Advice}")
        );
        Assert.True(document == await File.ReadAllTextAsync(documentPath), $"The contract has changed. {Advice}");
    }

    private static string OneToALine(JsonObject answers)
    {
        var lines = answers.Select(answer => $"  \"{answer.Key}\": {answer.Value!.ToJsonString(Http.Json.Options)}");
        return $"{{\n{string.Join(",\n", lines)}\n}}\n";
    }

    /// <summary>A message may be reworded without a new recording.</summary>
    private static bool Agree(JsonNode? live, JsonNode? recorded) =>
        (live, recorded) switch
        {
            (JsonObject some, JsonObject others) => some.Count == others.Count
                && some.All(field => field.Key == "message" || Agree(field.Value, others[field.Key])),
            (JsonArray some, JsonArray others) => some.Count == others.Count
                && some.Zip(others, Agree).All(same => same),
            _ when IsNumber(live) && IsNumber(recorded) => AreNear((double)live!, (double)recorded!),
            _ => JsonNode.DeepEquals(live, recorded),
        };

    private static bool AreNear(double live, double recorded) =>
        Math.Abs(live - recorded) <= AbsoluteTolerance + RelativeTolerance * Math.Abs(recorded);

    private static bool IsNumber(JsonNode? node) => node?.GetValueKind() == System.Text.Json.JsonValueKind.Number;

    private static JsonNode? Abridged(JsonNode? node) =>
        node switch
        {
            JsonObject fields => new JsonObject(fields.Select(AbridgedField)),
            JsonArray items => new JsonArray([
                .. items.Take(items is [JsonObject or JsonArray, ..] ? MostObjects : MostValues).Select(Abridged),
            ]),
            _ when IsNumber(node) => Rounded((double)node!),
            _ => node?.DeepClone(),
        };

    private static KeyValuePair<string, JsonNode?> AbridgedField(KeyValuePair<string, JsonNode?> field) =>
        new(field.Key, StandIns.TryGetValue(field.Key, out var standIn) ? standIn : Abridged(field.Value));

    /// <summary>Adding zero turns −0 into 0.</summary>
    private static double Rounded(double number)
    {
        var digits = number.ToString(FiveDigits, CultureInfo.InvariantCulture);
        return Math.Round(double.Parse(digits, CultureInfo.InvariantCulture), MostDecimals) + 0.0;
    }

    private async Task<JsonObject> AnswersToExamplesAsync()
    {
        JsonObject answers = [];
        var routes = await DocumentedRoute.AllAsync(api.Client);

        // The lists are read before the example is stored.
        foreach (
            var route in routes
                .Where(route => route.Method != HttpMethod.Delete)
                .OrderBy(route => route.Method == HttpMethod.Put)
        )
        {
            var answer = await api.Client.CallAsync(route.Method, route.ExamplePath(), route.ExampleBodies()[0]);
            var type = answer.Response.Content.Headers.ContentType?.MediaType;
            if (type == Http.MediaTypes.Json)
                answers[route.Name] = Abridged(answer.Json);
            if (type == Http.MediaTypes.Ndjson)
                answers[route.Name] = Abridged(answer.Lines[0]);
        }
        return answers;
    }
}
