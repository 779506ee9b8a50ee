namespace LifeTableApi.Tests;

public class WarmUpTests
{
    [Fact]
    public async Task The_warm_up_finishes_and_the_metrics_omit_its_tables()
    {
        using var scratch = new Scratch();
        await using var service = await ServiceProcess.StartAsync(scratch.ConnectionString, ("WarmUp", "true"));

        var endings = await Eventually.Logged(service, "The warm-up");
        var metrics = await service.Client.GetStringAsync("/metrics");

        Assert.Contains("The warm-up is done", Assert.Single(endings));
        Assert.DoesNotContain("lifetable_results", metrics);
    }
}
