using System.Text;
using Microsoft.AspNetCore.Mvc.Testing;

namespace LifeTableApi.Tests;

/// <summary>The service in this process, on a database of its own.</summary>
public sealed class Api : IDisposable
{
    private readonly WebApplicationFactory<Program> root = new();

    public Api()
        : this([]) { }

    internal Api(params (string Name, string? Value)[] settings)
    {
        Client = root.WithWebHostBuilder(host =>
            {
                host.UseSetting("ConnectionStrings:LifeTables", Scratch.ConnectionString)
                    .UseSetting("Auth:ApiKeys:0", ServiceProcess.Key)
                    .UseSetting("Serilog:MinimumLevel:Default", "Error");
                foreach (var (name, value) in settings)
                    host.UseSetting(name, value);
            })
            .CreateClient();
        Client.DefaultRequestHeaders.Add("X-Api-Key", ServiceProcess.Key);
    }

    public HttpClient Client { get; }

    public Scratch Scratch { get; } = new();

    public void Dispose()
    {
        root.Dispose();
        Scratch.Dispose();
    }
}

public sealed record Answer(HttpResponseMessage Response, byte[] Bytes)
{
    public int Status => (int)Response.StatusCode;

    public string Text => Encoding.UTF8.GetString(Bytes);

    public JsonNode Json => JsonNode.Parse(Bytes)!;

    public JsonNode[] Lines =>
        [.. Expect(200).Text.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line)!)];

    public Answer Expect(int status, string? code = null)
    {
        Assert.True(Status == status, $"{Status}, not {status}: {Text[..Math.Min(600, Text.Length)]}");
        if (code is not null)
        {
            Assert.Equal(
                (code, "application/problem+json"),
                ((string?)Json["code"], Response.Content.Headers.ContentType?.MediaType)
            );
        }
        return this;
    }
}

internal static class Calls
{
    /// <param name="path">Under /api/v1, unless it starts with a slash.</param>
    /// <param name="body">JSON, or the text or bytes of a file.</param>
    public static async Task<Answer> CallAsync(
        this HttpClient client,
        HttpMethod method,
        string path,
        object? body = null,
        params (string Name, string Value)[] headers
    )
    {
        using var request = new HttpRequestMessage(method, path.StartsWith('/') ? path : "/api/v1/" + path);
        request.Content = body switch
        {
            null => null,
            HttpContent content => content,
            byte[] bytes => new ByteArrayContent(bytes),
            _ => new StringContent(
                body is JsonNode json ? json.ToJsonString() : (string)body,
                Encoding.UTF8,
                "application/json"
            ),
        };
        foreach (var (name, value) in headers)
            request.Headers.TryAddWithoutValidation(name, value);
        var response = await client.SendAsync(request);
        return new(response, await response.Content.ReadAsByteArrayAsync());
    }

    public static Task<Answer> Post(
        this HttpClient client,
        string path,
        object body,
        params (string, string)[] headers
    ) => client.CallAsync(HttpMethod.Post, path, body, headers);

    public static Task<Answer> Get(this HttpClient client, string path, params (string, string)[] headers) =>
        client.CallAsync(HttpMethod.Get, path, null, headers);

    public static Task<Answer> Put(
        this HttpClient client,
        string name,
        string source = "first",
        params (string, string)[] headers
    ) =>
        client.CallAsync(
            HttpMethod.Put,
            $"reference/tables/{name}/male",
            Examples.Request("put-table").With($$"""{"source": "{{source}}"}"""),
            headers
        );

    /// <summary>A copy with some fields replaced.</summary>
    public static JsonObject With(this JsonObject request, string changes)
    {
        var copy = request.DeepClone().AsObject();
        foreach (var (name, value) in JsonNode.Parse(changes)!.AsObject())
            copy[name] = value?.DeepClone();
        return copy;
    }

    public static JsonObject Without(this JsonObject request, params string[] names) =>
        new(
            request
                .Where(field => !names.Contains(field.Key))
                .Select(field => KeyValuePair.Create(field.Key, field.Value?.DeepClone()))
        );

    public static double E0(this JsonNode result) =>
        (double?)result["e0"] ?? throw new InvalidOperationException($"No e0 in {result.ToJsonString()}");

    public static double[] Column(this JsonNode result, string name) =>
        [.. result["table"]![name]!.AsArray().Select(value => (double)value!)];

    public static string[] Warnings(this JsonNode result) =>
        [.. result["warnings"]!.AsArray().Select(warning => (string)warning!["code"]!)];
}

internal static class Repository
{
    public static string PathOf(string relative)
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "LifeTableApi.sln")))
            folder = folder.Parent!;
        return Path.Combine(folder.FullName, relative);
    }
}
