using System.Text;

namespace LifeTableApi.Tests;

/// <summary>Requests to the service. A path is under /api/v1, unless it starts with a slash.</summary>
internal static class Calls
{
    /// <summary>Far more than any request needs: it is there to end a hang, even on a busy machine.</summary>
    public static readonly TimeSpan HangLimit = TimeSpan.FromMinutes(1);

    /// <param name="body">JSON, or the text or bytes of a file.</param>
    public static async Task<Answer> CallAsync(
        this HttpClient client,
        HttpMethod method,
        string path,
        object? body = null,
        params (string Name, string Value)[] headers
    )
    {
        var fullPath = path.StartsWith('/') ? path : "/api/v1/" + path;
        using var request = new HttpRequestMessage(method, fullPath) { Content = ContentOf(body) };
        foreach (var (name, value) in headers)
            request.Headers.TryAddWithoutValidation(name, value);

        var response = await client.SendAsync(request);
        return new Answer(response, await response.Content.ReadAsByteArrayAsync());
    }

    public static Task<Answer> Post(
        this HttpClient client,
        string path,
        object body,
        params (string, string)[] headers
    ) => client.CallAsync(HttpMethod.Post, path, body, headers);

    public static Task<Answer> Get(this HttpClient client, string path, params (string, string)[] headers) =>
        client.CallAsync(HttpMethod.Get, path, body: null, headers);

    /// <summary>Stores the table of examples/put-table.json under a name, for males.</summary>
    public static Task<Answer> Put(
        this HttpClient client,
        string name,
        string source = "first",
        params (string, string)[] headers
    )
    {
        var table = Examples.Request("put-table");
        table["source"] = source;
        return client.CallAsync(HttpMethod.Put, StoredTables.PathOf(name), table, headers);
    }

    private static HttpContent? ContentOf(object? body) =>
        body switch
        {
            null => null,
            HttpContent content => content,
            byte[] bytes => new ByteArrayContent(bytes),
            JsonNode json => ContentOf(json.ToJsonString()),
            string text => new StringContent(text, Encoding.UTF8, "application/json"),
            _ => throw new ArgumentException($"A {body.GetType().Name} can't be sent as a body.", nameof(body)),
        };
}
