namespace LifeTableApi.Tests;

internal static class Outage
{
    /// <summary>Asserts how a service stands without its database: it refuses writes, says so, and goes on.</summary>
    public static async Task AssertOnlyStorageIsDown(HttpClient client)
    {
        var write = await client.Put("ours");
        write.Expect(503, "storage-unavailable");
        Assert.NotNull(write.Headers.RetryAfter);

        var readiness = await client.Get("/health/ready");
        readiness.Expect(503, "storage-unavailable");

        var liveness = await client.Get("/health/live");
        liveness.Expect(200);

        var calculation = await client.Post("projections", Examples.Request("projections"));
        calculation.Expect(200);
    }
}
