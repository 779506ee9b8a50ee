namespace LifeTableApi.Tests;

/// <summary>A batch that a real server can't finish until its client reads the answer.</summary>
internal static class LongBatch
{
    /// <summary>Their answer is far more than the sockets can buffer.</summary>
    public const int Tables = 30_000;

    /// <summary>Returns when the answer starts. To dispose of it unread is to leave.</summary>
    public static async Task<HttpResponseMessage> StartAsync(HttpClient client)
    {
        var line = Examples.Request("from-rates").ToJsonString();
        var body = new StringContent(string.Join('\n', Enumerable.Repeat(line, Tables)));
        var request = new HttpRequestMessage(HttpMethod.Post, "/api/v1/batch/from-rates") { Content = body };

        var response = await client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
        return response.EnsureSuccessStatusCode();
    }
}
