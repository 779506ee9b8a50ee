using System.Collections.Concurrent;
using Microsoft.Data.Sqlite;

namespace LifeTableApi.Tests;

/// <summary>What a process leaves behind when it is killed.</summary>
public class KilledServiceTests
{
    // The writers have far more to write than is acknowledged before the kill, so all of them are still at it.
    private const int Writers = 32;
    private const int WritesEach = 100;
    private const int WritesBeforeTheKill = 150;

    private static readonly TimeSpan PollingPause = TimeSpan.FromMilliseconds(10);

    public static TheoryData<string> Engines => TestDatabase.Engines;

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task A_killed_service_comes_back_ready_with_every_write_that_it_acknowledged(string engine)
    {
        using var database = new TestDatabase(engine);
        var acknowledged = await KillAmidWrites(database);

        await using var restarted = await database.StartAsync();

        var versions = await restarted.Client.VersionsOf("ours");
        var kept = versions.Select(version => new Write((int)version["version"]!, (string)version["source"]!));
        Assert.Empty(acknowledged.Except(kept));

        var readiness = await restarted.Client.Get("/health/ready");
        readiness.Expect(200);
    }

    [Fact]
    public async Task A_lock_left_by_a_killed_migration_does_not_block_the_next_start()
    {
        using var scratch = new Scratch();
        LeaveMigrationsLock(scratch);

        await using var service = await ServiceProcess.StartAsync(scratch.ConnectionString);

        var answer = await service.Client.PutTable("ours");
        answer.Expect(201);
    }

    /// <returns>The writes that were acknowledged.</returns>
    private static async Task<Write[]> KillAmidWrites(TestDatabase database)
    {
        await using var service = await database.StartAsync();
        var acknowledged = new ConcurrentQueue<Write>();
        Task[] writers = [.. Enumerable.Range(0, Writers).Select(id => KeepWriting(service.Client, id, acknowledged))];

        while (acknowledged.Count < WritesBeforeTheKill && !writers.Any(writer => writer.IsCompleted))
            await Task.Delay(PollingPause);

        await service.KillAsync();

        // Each must have been cut off by the kill, and by nothing else.
        foreach (var writer in writers)
            await Assert.ThrowsAsync<HttpRequestException>(() => writer);

        return [.. acknowledged];
    }

    private static async Task KeepWriting(HttpClient client, int writerId, ConcurrentQueue<Write> acknowledged)
    {
        for (var i = 0; i < WritesEach; i++)
        {
            var source = $"{writerId}.{i}";
            var answer = await client.Put("ours", source);

            // On a busy machine a write may wait too long for its turn. That is no acknowledgement.
            if (answer.Status == (int)HttpStatusCode.ServiceUnavailable)
                continue;

            Assert.InRange(answer.Status, 200, 201);
            acknowledged.Enqueue(new Write(answer.VersionWritten(), source));
        }
    }

    /// <summary>The row that EF holds while it migrates.</summary>
    private static void LeaveMigrationsLock(Scratch scratch)
    {
        using var connection = new SqliteConnection(scratch.ConnectionString + ";Pooling=false");
        connection.Open();

        using var command = connection.CreateCommand();
        command.CommandText = """
            CREATE TABLE __EFMigrationsLock (Id INTEGER PRIMARY KEY, Timestamp TEXT);
            INSERT INTO __EFMigrationsLock VALUES (1, '')
            """;
        command.ExecuteNonQuery();
    }

    private sealed record Write(int Version, string Source);
}
