namespace LifeTableApi.Tests;

/// <summary>The parts of a life table result that tests look at most.</summary>
internal static class JsonResults
{
    public static double E0(this JsonNode result) =>
        (double?)result["e0"] ?? throw new InvalidOperationException($"No e0 in {result.ToJsonString()}");

    public static double[] Column(this JsonNode result, string name) =>
        [.. result["table"]![name]!.AsArray().Select(value => (double)value!)];

    /// <summary>Their codes.</summary>
    public static string[] Warnings(this JsonNode result) =>
        [.. result["warnings"]!.AsArray().Select(warning => (string)warning!["code"]!)];
}
