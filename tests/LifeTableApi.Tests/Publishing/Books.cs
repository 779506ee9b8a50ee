namespace LifeTableApi.Tests;

/// <summary>Requests for publications.</summary>
internal static class Books
{
    public const string Layout = "format=xlsx&layout=publication";
    public const string FromCounts = "life-tables/from-counts";

    public static JsonObject Town => JsonRequests.ExampleFor(FromCounts);

    public static async Task<PrintedBook> Print(this Api api, string route, object request, string options = "") =>
        new(await api.Client.Post($"{route}?{Layout}{options}", request));

    public static Task<Answer> Publish(this Api api, params JsonNode[] parts) =>
        api.Client.Post("publications", new JsonObject { ["parts"] = new JsonArray(parts) });

    public static JsonObject Part(string route, JsonNode request, string? label = null) =>
        new()
        {
            ["route"] = route,
            ["label"] = label,
            ["request"] = request,
        };

    /// <summary>Of both sexes, for every year from 2023 to 2050.</summary>
    public static JsonObject YearlyForecast()
    {
        var years = string.Join(',', Enumerable.Range(2023, 28));
        return JsonRequests.ExampleFor("projections/automatic/by-sex").With($$"""{"dates": [{{years}}]}""");
    }

    public static object?[] Cells(JsonNode? numbers) =>
        [.. numbers!.AsArray().Select(number => (object?)(double)number!)];
}
