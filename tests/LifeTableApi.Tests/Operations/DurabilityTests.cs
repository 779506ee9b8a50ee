using System.Collections.Concurrent;
using System.Diagnostics;
using Microsoft.Data.Sqlite;

namespace LifeTableApi.Tests;

/// <summary>Real processes, killed and starved.</summary>
public class DurabilityTests
{
    public static TheoryData<string> Engines => TestDatabase.Engines;

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task Every_write_acknowledged_before_a_kill_is_there_after_it(string engine)
    {
        using var database = new TestDatabase(engine);
        var acknowledged = new ConcurrentQueue<(int Version, string Source)>();
        await using (var service = await database.StartAsync())
        {
            var writers = Enumerable
                .Range(0, 32)
                .Select(async writer =>
                {
                    for (var i = 0; i < 100; i++)
                    {
                        var answer = await service.Client.Put("ours", $"{writer}.{i}");
                        Assert.InRange(answer.Status, 200, 201);
                        acknowledged.Enqueue(((int)answer.Json["method"]!["table"]!["version"]!, $"{writer}.{i}"));
                    }
                })
                .ToArray();
            while (acknowledged.Count < 150 && !writers.Any(writer => writer.IsCompleted))
                await Task.Delay(10);
            await service.KillAsync();
            foreach (var writer in writers)
                await Assert.ThrowsAsync<HttpRequestException>(() => writer);
        }

        await using var restarted = await database.StartAsync();
        var kept = (await restarted.Client.Get("reference/tables/ours/male/versions"))
            .Json.AsArray()
            .Select(version => ((int)version!["version"]!, (string)version["source"]!));
        Assert.Empty(acknowledged.Except(kept));
        (await restarted.Client.Get("/health/ready")).Expect(200);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task Replicas_start_together_see_each_others_writes_and_lose_none(string engine)
    {
        using var database = new TestDatabase(engine);
        var replicas = await Task.WhenAll(database.StartAsync(), database.StartAsync());
        await using var one = replicas[0];
        await using var other = replicas[1];
        Assert.DoesNotContain(one.Log.Concat(other.Log), line => line.Contains("\"Error\""));

        (await one.Client.Put("ours")).Expect(201);
        (
            await other.Client.Post(
                "projections",
                Examples.Request("projections").With("""{"limit": {"stored": "ours"}}""")
            )
        ).Expect(200);
        var racing = await Task.WhenAll(
            Enumerable.Range(0, 32).Select(i => replicas[i % 2].Client.Put("ours", $"{i}", ("If-Match", "\"1\"")))
        );
        Assert.Equal([200, .. Enumerable.Repeat(412, 31)], racing.Select(answer => answer.Status).Order());
        var all = await Task.WhenAll(Enumerable.Range(0, 32).Select(i => replicas[i % 2].Client.Put("ours", $"{i}")));
        Assert.Equal(
            Enumerable.Range(3, 32),
            all.Select(answer => (int)answer.Expect(200).Json["method"]!["table"]!["version"]!).Order()
        );
    }

    [LinuxFact]
    public async Task A_locked_or_missing_file_is_a_503_until_a_backup_is_restored()
    {
        using var scratch = new Scratch();
        await using var service = await ServiceProcess.StartAsync(scratch.ConnectionString + ";Default Timeout=1");
        (await service.Client.Put("ours")).Expect(201);
        using (
            var backup = Process.Start(
                ServiceProcess.Command(
                    "backup",
                    scratch.File("copy.db"),
                    "--ConnectionStrings:LifeTables",
                    scratch.ConnectionString
                )
            )!
        )
        {
            await backup.WaitForExitAsync();
            Assert.Equal(0, backup.ExitCode);
        }

        await using (var holder = new SqliteConnection(scratch.ConnectionString + ";Pooling=false"))
        {
            await holder.OpenAsync();
            await new SqliteCommand("BEGIN EXCLUSIVE", holder).ExecuteNonQueryAsync();
            await AssertOutage(service.Client);
        }
        (await service.Client.Get("/health/ready")).Expect(200);

        File.Delete(scratch.Database);
        await AssertOutage(service.Client);
        Assert.False(File.Exists(scratch.Database));

        File.Copy(scratch.File("copy.db"), scratch.Database);
        (await service.Client.Put("ours", "again", ("If-Match", "\"1\""))).Expect(200);
    }

    [Fact]
    public async Task A_read_only_or_corrupt_database_still_starts_and_calculates()
    {
        using var scratch = new Scratch();
        File.Copy(Path.Combine(AppContext.BaseDirectory, "Fixtures", "release-1.0.0.db"), scratch.Database);
        await using (var service = await ServiceProcess.StartAsync(scratch.ConnectionString + ";Mode=ReadOnly"))
        {
            await AssertOutage(service.Client);
            (await service.Client.Get("reference/tables/office/male")).Expect(200);
        }

        await File.WriteAllTextAsync(scratch.Database, new string('x', 5000));
        using var api = new Api(
            ("ConnectionStrings:LifeTables", scratch.ConnectionString),
            ("Serilog:MinimumLevel:Default", "Fatal")
        );
        await AssertOutage(api.Client);
    }

    [Fact]
    public async Task A_lock_left_by_a_killed_migration_does_not_block_the_next_start()
    {
        using var scratch = new Scratch();
        await using (var connection = new SqliteConnection(scratch.ConnectionString + ";Pooling=false"))
        {
            await connection.OpenAsync();
            await new SqliteCommand(
                "CREATE TABLE __EFMigrationsLock (Id INTEGER PRIMARY KEY, Timestamp TEXT); INSERT INTO __EFMigrationsLock VALUES (1, '')",
                connection
            ).ExecuteNonQueryAsync();
        }
        await using var service = await ServiceProcess.StartAsync(scratch.ConnectionString);
        (await service.Client.Put("ours")).Expect(201);
    }

    [PostgresFact]
    public async Task A_read_only_or_missing_PostgreSQL_database_is_a_503()
    {
        using var database = new TestDatabase("postgres");
        await using var service = await database.StartAsync();
        database.SetReadOnly(true);
        await AssertOutage(service.Client);
        database.Drop();
        await AssertOutage(service.Client);
    }

    private static async Task AssertOutage(HttpClient client)
    {
        Assert.NotNull((await client.Put("ours")).Expect(503, "storage-unavailable").Response.Headers.RetryAfter);
        (await client.Get("/health/ready")).Expect(503, "storage-unavailable");
        (await client.Get("/health/live")).Expect(200);
        (await client.Post("projections", Examples.Request("projections"))).Expect(200);
    }
}
