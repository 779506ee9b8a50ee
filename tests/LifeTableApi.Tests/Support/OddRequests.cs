using System.Text.Json;
using CsCheck;

namespace LifeTableApi.Tests;

/// <summary>A calculation's example, with rare options turned on and a few of its values spoiled.</summary>
internal static class OddRequests
{
    private const int OptionsAtOnce = 2;
    private const int MostSpoiledValues = 3;

    /// <summary>Beyond the number of values in any example.</summary>
    private const int LastPosition = 9999;

    /// <summary>One scaling in this many takes in the number's whole column.</summary>
    private const int WholeColumnOdds = 3;

    /// <summary>The edges of rates, probabilities, ages and doubles, then JSON of the wrong kind.</summary>
    private static readonly string[] OddValues =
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

    private static readonly double[] Factors = [0, 0.001, 0.3, 0.9, 1.1, 4, 50];

    /// <summary>Each is tried on every calculation that has its fields.</summary>
    private static readonly string[] RareOptions =
    [
        """{"axRule": "graduated"}""",
        """{"axRule": "reed-merrell"}""",
        """{"closure": {"law": "makeham", "openAge": 130}}""",
        """{"closure": {"law": "kannisto", "openAge": 62}}""",
        """{"closure": {"law": "gompertz"}}""",
        """{"closure": {"openAge": 3}}""",
        """{"q0": 0.3}""",
        """{"smoothing": {"method": "graduation"}}""",
        """{"smoothing": {"method": "topals", "age": [0, 1, 5, 60]}}""",
        """{"method": "topals"}""",
        """{"method": "indirect"}""",
        """{"tails": "heavy"}""",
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
        """{"closure": {"law": "automatic", "openAge": 110}}""",
        """{"pattern": "rotated-lee-carter", "learnedTo": 1980}""",
        """{"pattern": "logit"}""",
        """{"excludeYears": [1970]}""",
        """{"born": 1900}""",
        """{"family": "un-chilean", "conversion": "logits"}""",
        """{"parent": "father"}""",
        """{"lastGroup": "closed", "myersAges": [1, 90]}""",
        """{"e0": null, "observed": {"age": [2, 60, 130], "lx": [0.9, 0.5, 0.1]}}""",
        """{"family": "log-quadratic", "e0": null, "q5": 0.5, "adultQ": 0.3}""",
    ];

    private delegate void Spoiler(JsonNode value, bool wholeColumn);

    public static Gen<JsonObject> For(string route)
    {
        var options = Seeded.Pick(OptionsOf(route)).Array[OptionsAtOnce];

        var spoiler = Gen.OneOf(Seeded.Pick(OddValues).Select(Replacing), Seeded.Pick(Factors).Select(Scaling));
        var spoilings = Gen.Select(Gen.Int[0, LastPosition], spoiler).Array[0, MostSpoiledValues];

        return Gen.Select(options, spoilings, (chosen, spoiled) => Build(route, chosen, spoiled));
    }

    /// <summary>Every value within, at any depth, each before its own parts. Nulls are left out.</summary>
    public static IEnumerable<JsonNode> Descendants(this JsonNode node)
    {
        IEnumerable<JsonNode?> children = node switch
        {
            JsonArray items => items,
            JsonObject fields => fields.Select(field => field.Value),
            _ => [],
        };
        return children.OfType<JsonNode>().SelectMany(child => child.Descendants().Prepend(child));
    }

    private static string[] OptionsOf(string route)
    {
        var requestType = Operations.All.Single(operation => operation.Route == route).RequestType;
        var fields = Http.Json.Options.GetTypeInfo(requestType).Properties.Select(field => field.Name).ToHashSet();

        bool Applies(string option) => JsonNode.Parse(option)!.AsObject().All(field => fields.Contains(field.Key));

        const string NoOption = "{}";
        return [NoOption, .. RareOptions.Where(Applies)];
    }

    private static JsonObject Build(string route, string[] options, (int Position, Spoiler Spoil)[] spoilings)
    {
        var request = JsonRequests.ExampleFor(route);
        foreach (var option in options)
            request = request.With(option);

        foreach (var (position, spoil) in spoilings)
        {
            var values = request.Descendants().ToArray();
            spoil(values[position % values.Length], wholeColumn: position % WholeColumnOdds == 0);
        }
        return request;
    }

    private static Spoiler Replacing(string json) => (value, _) => value.ReplaceWith(JsonNode.Parse(json));

    private static Spoiler Scaling(double factor) => (value, wholeColumn) => Scale(value, factor, wholeColumn);

    private static void Scale(JsonNode value, double factor, bool wholeColumn)
    {
        JsonNode[] targets = wholeColumn && value.Parent is JsonArray column ? [.. column.OfType<JsonNode>()] : [value];

        foreach (var number in targets.Where(target => target.GetValueKind() == JsonValueKind.Number))
        {
            var scaled = double.Parse(number.ToJsonString()) * factor;

            // JSON has no infinity.
            if (double.IsFinite(scaled))
                number.ReplaceWith(scaled);
        }
    }
}
