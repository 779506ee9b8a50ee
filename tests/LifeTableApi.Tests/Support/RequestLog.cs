namespace LifeTableApi.Tests;

internal static class RequestLog
{
    /// <summary>The line for a refused request, found by its trace id. Asserts that there is just one.</summary>
    public static async Task<JsonNode> LogLineFor(this ServiceProcess service, Answer problem)
    {
        var traceId = (string)problem.Json["traceId"]!;
        var lines = await Eventually.Logged(service, traceId);
        return JsonNode.Parse(Assert.Single(lines))!;
    }
}
