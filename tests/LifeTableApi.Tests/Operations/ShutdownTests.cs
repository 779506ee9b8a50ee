namespace LifeTableApi.Tests;

public class ShutdownTests
{
    [LinuxFact]
    public async Task On_SIGTERM_the_service_finishes_the_requests_in_flight_before_a_clean_exit()
    {
        using var scratch = new Scratch();
        await using var service = await ServiceProcess.StartAsync(scratch.ConnectionString);
        using var batch = await LongBatch.StartAsync(service.Client);

        await service.AskToStopAsync();
        await Eventually.Logged(service, "shutting down");

        var body = await batch.Content.ReadAsByteArrayAsync();
        Assert.Equal(LongBatch.Tables, body.Count((byte)'\n'));

        await service.Process.WaitForExitAsync();
        Assert.Equal(0, service.Process.ExitCode);
    }
}
