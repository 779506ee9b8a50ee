using System.Text;
using CsCheck;

namespace LifeTableApi.Tests;

/// <summary>Seeded damage to every route's example: no 500, no hang, and no unsound table.</summary>
public class DamagedRequestTests(Api api) : IClassFixture<Api>
{
    public static TheoryData<string> Routes => new(Operations.All.Select(operation => operation.Route));

    [Theory]
    [MemberData(nameof(Routes))]
    public async Task Odd_values_get_a_sound_answer_or_a_clear_refusal(string route)
    {
        // JSON comes most often, since only its tables can be checked.
        var formats = Seeded.Pick("json", "json", "json", "svg", "csv", "xlsx");

        foreach (var (request, format) in Gen.Select(OddRequests.For(route), formats).Cases(80))
        {
            var body = request.ToJsonString();

            var answer = await api.Client.Post($"{route}?format={format}", body).WaitAsync(Calls.HangLimit);

            AssertAnsweredOrClearlyRefused(answer, route, body);
            if (answer.Status == 200 && format == "json")
                Assert.All(answer.Json.Descendants().Where(IsWholeTable), AssertSound);
        }
    }

    [Fact]
    public async Task Damaged_bytes_get_an_answer_or_a_clear_refusal_on_every_route()
    {
        var targets = Seeded.Pick(RoutesWithABody().ToArray());

        foreach (var (target, edits) in Gen.Select(targets, Damage.Edits).Cases(600))
        {
            var intact = Encoding.UTF8.GetBytes(Examples.Request(target.Example).ToJsonString());
            var damaged = Damage.Apply(intact, edits);

            var answer = await api.Client.CallAsync(target.Method, target.Path, damaged).WaitAsync(Calls.HangLimit);

            AssertAnsweredOrClearlyRefused(answer, target.Path, Encoding.UTF8.GetString(damaged));
        }
    }

    private static IEnumerable<Target> RoutesWithABody()
    {
        foreach (var operation in Operations.All)
        {
            yield return new Target(HttpMethod.Post, operation.Route, operation.Name);
            yield return new Target(HttpMethod.Post, "batch/" + operation.Name, operation.Name);
        }
        yield return new Target(HttpMethod.Put, StoredTables.PathOf("damaged"), "put-table");
        yield return new Target(HttpMethod.Post, "file-previews", "put-table");
    }

    private static void AssertAnsweredOrClearlyRefused(Answer answer, string path, string body)
    {
        // A batch that fails midway has sent its 200 already, and can say so only in its body.
        var failed = answer.Status >= 500 || answer.Text.Contains("internal-error");
        Assert.False(failed, $"{path} failed on {body}");

        if (answer.Status >= 400)
            Assert.Matches("^[a-z0-9-]+$", (string?)answer.Json["code"]);
    }

    private static bool IsWholeTable(JsonNode node)
    {
        const int ColumnsOfATable = 10;
        return node is JsonObject { Count: >= ColumnsOfATable } fields && fields.ContainsKey("nLx");
    }

    /// <summary>Every group's figures are in range, and keep the identities of a life table.</summary>
    private static void AssertSound(JsonNode table)
    {
        // The open group has no width, and nobody outlives it: both read as 0.
        double Cell(string column, int group) => (double?)table[column]!.AsArray().ElementAtOrDefault(group) ?? 0;

        for (var group = 0; group < table["age"]!.AsArray().Count; group++)
        {
            var n = Cell("n", group);
            var ax = Cell("ax", group);
            var lx = Cell("lx", group);
            var nextLx = Cell("lx", group + 1);
            var personYears = Cell("nLx", group);

            Assert.InRange(Cell("qx", group), 0, 1);
            Assert.True(ax > 0, $"ax is {ax}.");
            Assert.True(lx > 0, $"lx is {lx}.");

            // nLx = n l(x+n) + nax (lx − l(x+n))
            Assert.Equal(personYears, n * nextLx + ax * (lx - nextLx), tolerance: 1e-9 * personYears);

            // ndx = nmx nLx
            Assert.Equal(Cell("dx", group), Cell("mx", group) * personYears, tolerance: 1e-8 * lx);
        }
    }

    /// <param name="Example">The name of the file in examples/ that the route takes.</param>
    private sealed record Target(HttpMethod Method, string Path, string Example);
}
