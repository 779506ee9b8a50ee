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
    public async Task A_missing_database_takes_down_only_storage()
    {
        using var database = new TestDatabase(TestDatabase.Postgres);
        await using var service = await database.StartAsync();

        database.Drop();

        await Outage.AssertOnlyStorageIsDown(service.Client);
    }
}
