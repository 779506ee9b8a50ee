namespace LifeTableApi.Tests;

/// <summary>Each test has a service of its own, with a whole allowance.</summary>
public sealed class RateLimitTests : IDisposable
{
    private const int RequestsPerMinute = 2;

    private readonly Api api = new(("Limits:RequestsPerMinute", $"{RequestsPerMinute}"));

    public void Dispose() => api.Dispose();

    [Fact]
    public async Task Past_the_rate_limit_a_client_is_told_when_to_try_again()
    {
        await UseUpTheAllowance();

        var answer = await api.Client.GetTable("celade-1982");

        answer.Expect(429, "too-many-requests");
        Assert.NotNull(answer.Headers.RetryAfter);
    }

    [Fact]
    public async Task Past_the_rate_limit_a_probe_is_still_answered()
    {
        await UseUpTheAllowance();

        var answer = await api.Client.Get("/health/live");

        answer.Expect(200);
    }

    private async Task UseUpTheAllowance()
    {
        for (var i = 0; i < RequestsPerMinute; i++)
        {
            var answer = await api.Client.GetTable("celade-1982");
            answer.Expect(200);
        }
    }
}
