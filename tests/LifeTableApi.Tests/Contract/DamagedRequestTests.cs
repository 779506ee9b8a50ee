using System.Text;
using System.Text.RegularExpressions;
using CsCheck;

namespace LifeTableApi.Tests;

/// <summary>Seeded damage to every route's example: no 500 and no hang, and whatever is answered is a sound table.</summary>
public class DamagedRequestTests(Api api) : IClassFixture<Api>
{
    private static readonly string[] Oddities =
    [
        "0",
        "-0.0",
        "-1",
        "1",
        "0.5",
        "0.9999999999999999",
        "1e-300",
        "1e-9",
        "2",
        "5",
        "95",
        "130",
        "9999",
        "1e11",
        "1e300",
        "1e999",
        "null",
        "[]",
        "{}",
        "\"male\"",
        "\"both\"",
        "\"\"",
        "true",
        "[0]",
        "[0, 130]",
    ];

    private static readonly string[] Options =
    [
        """{"axRule": "graduated"}""",
        """{"axRule": "reed-merrell"}""",
        """{"closure": {"law": "makeham", "openAge": 130}}""",
        """{"closure": {"law": "kannisto", "openAge": 62}}""",
        """{"closure": {"law": "gompertz"}}""",
        """{"closure": {"openAge": 3}}""",
        """{"q0": 0.3}""",
        """{"radix": 1e-6}""",
        """{"sex": "both"}""",
        """{"method": "moya"}""",
        """{"method": "lerda"}""",
        """{"method": "lerda", "growthRate": 0.03, "formula": "published"}""",
        """{"method": "qx"}""",
        """{"precision": 0.3}""",
        """{"infantFactors": {"f0": 0.9}}""",
        """{"openEx": null}""",
        """{"limit": {"family": "south", "e0": 95}}""",
        """{"limit": {"stored": "brass-general", "e0": 30}}""",
        """{"pace": {"target": {"date": 1998, "e0": 66}}}""",
        """{"q5": null}""",
        """{"q5": null, "births": 1.2e6}""",
        """{"jumpOff": "fitted", "confidence": 0.9999}""",
        """{"dates": [2500], "e0": [90]}""",
        """{"age": [3, 17, 129, 130]}""",
        """{"beta": 3}""",
        """{"e0": null, "observed": {"age": [2, 60, 130], "lx": [0.9, 0.5, 0.1]}}""",
        """{"family": "log-quadratic", "e0": null, "q5": 0.5, "adultQ": 0.3}""",
    ];

    public static TheoryData<string> Routes => new(Operations.All.Select(operation => operation.Route));

    [Theory]
    [MemberData(nameof(Routes))]
    public async Task Odd_values_get_a_sound_answer_or_a_clear_refusal(string route)
    {
        var operation = Operations.All.Single(one => one.Route == route);
        var fields = Http
            .Json.Options.GetTypeInfo(operation.RequestType)
            .Properties.Select(property => property.Name)
            .ToHashSet();
        string[] options =
        [
            "{}",
            .. Options.Where(option => JsonNode.Parse(option)!.AsObject().All(field => fields.Contains(field.Key))),
        ];
        var changes = Gen.Select(
            Gen.Int[0, 9999],
            Gen.OneOf(Seeded.Pick(Oddities), Seeded.Pick("*0", "*0.001", "*0.3", "*0.9", "*1.1", "*4", "*50"))
        ).Array[0, 3];

        foreach (
            var (chosen, damage, format) in Gen.Select(
                    Seeded.Pick(options).Array[2],
                    changes,
                    Seeded.Pick("json", "json", "json", "svg", "csv", "xlsx")
                )
                .Cases(80)
        )
        {
            var request = chosen.Aggregate(Examples.Request(operation.Name), Calls.With);
            foreach (var (where, value) in damage)
                Change(request, where, value);
            var answer = await Send(HttpMethod.Post, $"{route}?format={format}", request.ToJsonString());
            if (answer.Status == 200 && format == "json")
            {
                Assert.All(
                    Nodes(answer.Json)
                        .Where(node => node is JsonObject { Count: > 9 } table && table.ContainsKey("nLx")),
                    AssertSound
                );
            }
        }
    }

    [Fact]
    public async Task Damaged_bytes_are_refused_on_every_route()
    {
        (HttpMethod, string, string)[] targets =
        [
            .. Operations.All.SelectMany(operation =>
                new[]
                {
                    (HttpMethod.Post, operation.Route, operation.Name),
                    (HttpMethod.Post, "batch/" + operation.Name, operation.Name),
                }
            ),
            (HttpMethod.Put, "reference/tables/damaged/male", "put-table"),
            (HttpMethod.Post, "file-previews", "put-table"),
        ];
        foreach (var ((method, path, example), edits) in Gen.Select(Seeded.Pick(targets), Damage.Edits).Cases(600))
        {
            await Send(
                method,
                path,
                Damage.Apply(Encoding.UTF8.GetBytes(Examples.Request(example).ToJsonString()), edits)
            );
        }
    }

    private static IEnumerable<JsonNode> Nodes(JsonNode node) =>
        (node as JsonArray ?? (node as JsonObject)?.Select(field => field.Value) ?? [])
            .OfType<JsonNode>()
            .SelectMany(child => Nodes(child).Prepend(child));

    /// <summary>Replaces a value; or, for "*k", scales a number or a whole column.</summary>
    private static void Change(JsonObject request, int where, string value)
    {
        var nodes = Nodes(request).ToArray();
        var node = nodes[where % nodes.Length];
        if (value[0] != '*')
        {
            node.ReplaceWith(JsonNode.Parse(value));
            return;
        }
        foreach (
            var number in (
                where % 3 == 0 && node.Parent is JsonArray column ? column.OfType<JsonNode>().ToArray() : [node]
            ).Where(one => one.GetValueKind() == System.Text.Json.JsonValueKind.Number)
        )
        {
            if (double.Parse(number.ToJsonString()) * double.Parse(value[1..]) is var scaled && double.IsFinite(scaled))
                number.ReplaceWith(scaled);
        }
    }

    private static void AssertSound(JsonNode table)
    {
        double At(string name, int i) => (double?)table[name]!.AsArray().ElementAtOrDefault(i) ?? 0;
        for (var i = 0; i < table["age"]!.AsArray().Count; i++)
        {
            Assert.True(At("qx", i) is >= 0 and <= 1 && At("ax", i) > 0 && At("lx", i) > 0);
            Assert.Equal(
                At("nLx", i),
                At("n", i) * At("lx", i + 1) + At("ax", i) * (At("lx", i) - At("lx", i + 1)),
                1e-9 * At("nLx", i)
            );
            Assert.Equal(At("dx", i), At("mx", i) * At("nLx", i), 1e-8 * At("lx", i));
        }
    }

    private async Task<Answer> Send(HttpMethod method, string path, object body)
    {
        var answer = await api.Client.CallAsync(method, path, body).WaitAsync(TimeSpan.FromMinutes(1));
        Assert.True(
            answer.Status < 500 && !answer.Text.Contains("internal-error"),
            $"{path} failed on {(body is byte[] bytes ? Encoding.UTF8.GetString(bytes) : body)}"
        );
        if (answer.Status >= 400)
            Assert.Matches(new Regex("^[a-z0-9-]+$"), (string?)answer.Json["code"]);
        return answer;
    }
}
