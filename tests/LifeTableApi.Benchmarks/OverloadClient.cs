using System.Diagnostics;
using System.Text;

namespace LifeTableApi.Benchmarks;

/// <summary>Makes calls, and says how each ended: with its status, or "reset", or "incomplete".</summary>
internal sealed class OverloadClient(HttpClient client)
{
    public const string Served = "200";
    public const string PutOff = "429";

    private const double SlowBytesPerSecond = 4e6;
    private const int BlockBytes = 1 << 16;

    /// <summary>How a batch ends in which every item gave a result.</summary>
    public static string EndOf(int results) => $"\"results\":{results},\"failures\":0,\"complete\":true}}}}\n";

    public Task<string> GetAsync(string path) => OutcomeAsync(client.GetAsync(path));

    public Task<string> PostAsync(string route, string body) => OutcomeAsync(StartAsync(route, body));

    public Task<string> PostAndReadSlowlyAsync(string route, string body, string ending = "}") =>
        OutcomeAsync(StartAsync(route, body), ending, SlowBytesPerSecond);

    public async Task<string> PostFileAsync(string route, string path, string ending)
    {
        await using var file = File.OpenRead(path);
        return await OutcomeAsync(StartAsync(route, new StreamContent(file)), ending);
    }

    /// <summary>Returns when the answer starts.</summary>
    public Task<HttpResponseMessage> StartAsync(string route, string body) =>
        StartAsync(route, new StringContent(body, Encoding.UTF8, "application/json"));

    private static async Task<string> OutcomeAsync(
        Task<HttpResponseMessage> started,
        string ending = "",
        double bytesPerSecond = double.PositiveInfinity
    )
    {
        try
        {
            using var response = await started;
            var tail = await ReadAsync(response, ending.Length, bytesPerSecond);
            return response.IsSuccessStatusCode && tail != ending ? "incomplete" : $"{response.StatusCode:D}";
        }
        catch (Exception fault) when (fault is HttpRequestException or IOException)
        {
            return "reset";
        }
    }

    /// <returns>The answer's last bytes, as text.</returns>
    private static async Task<string> ReadAsync(HttpResponseMessage response, int bytesKept, double bytesPerSecond)
    {
        await using var body = await response.Content.ReadAsStreamAsync();
        var clock = Stopwatch.StartNew();
        var block = new byte[BlockBytes];
        byte[] tail = [];
        var total = 0L;
        for (var count = await body.ReadAsync(block); count > 0; count = await body.ReadAsync(block))
        {
            byte[] latest = [.. tail, .. block[Math.Max(0, count - bytesKept)..count]];
            tail = [.. latest.TakeLast(bytesKept)];

            total += count;
            var early = TimeSpan.FromSeconds(total / bytesPerSecond) - clock.Elapsed;
            if (early > TimeSpan.Zero)
                await Task.Delay(early);
        }
        return Encoding.UTF8.GetString(tail);
    }

    private Task<HttpResponseMessage> StartAsync(string route, HttpContent body)
    {
        var request = new HttpRequestMessage(HttpMethod.Post, "/api/v1/" + route) { Content = body };
        return client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
    }
}
