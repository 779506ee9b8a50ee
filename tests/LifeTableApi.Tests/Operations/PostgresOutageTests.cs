namespace LifeTableApi.Tests;

/// <summary>The database turns read-only, or is lost, under a running service.</summary>
public class PostgresOutageTests
{
    [PostgresFact]
    public async Task A_read_only_database_takes_down_only_storage()
    {
        using var database = new TestDatabase(TestDatabase.Postgres);
        await using var service = await database.StartAsync();

        database.SetReadOnly(true);

        await Outage.AssertOnlyStorageIsDown(service.Client);
    }

    [PostgresFact]
    public async Task The_first_write_after_a_restart_of_the_server_is_made_once()
    {
        using var database = new TestDatabase(TestDatabase.Postgres);
        await using var service = await database.StartAsync();
        await FillPool(service.Client);
        database.EndConnections();

        var answer = await service.Client.PutTable("ours");

        Assert.Equal(1, answer.Expect(201).VersionWritten());
    }

    [PostgresFact]
    public async Task The_first_reads_after_a_restart_of_the_server_succeed()
    {
        using var database = new TestDatabase(TestDatabase.Postgres);
        await using var service = await database.StartAsync();
        await FillPool(service.Client);
        database.EndConnections();

        var answers = await FillPool(service.Client);

        Assert.All(answers, answer => answer.Expect(200));
    }

    [PostgresFact]
    public async Task A_missing_database_takes_down_only_storage()
    {
        using var database = new TestDatabase(TestDatabase.Postgres);
        await using var service = await database.StartAsync();

        database.Drop();

        await Outage.AssertOnlyStorageIsDown(service.Client);
    }

    /// <summary>Reads at once, so that each needs a connection.</summary>
    private static Task<Answer[]> FillPool(HttpClient client) =>
        Task.WhenAll(Enumerable.Range(0, count: 10).Select(_ => client.Get("reference/tables")));
}
