using System.Diagnostics;
using Microsoft.Data.Sqlite;

namespace LifeTableApi.Tests;

/// <summary>The database file is locked or lost under a running service.</summary>
public sealed class SqliteOutageTests(SqliteOutageTests.BackedUpService service)
    : IClassFixture<SqliteOutageTests.BackedUpService>,
        IDisposable
{
    /// <summary>Leaves the next test the database that this one found.</summary>
    public void Dispose() => service.RestoreBackup();

    [LinuxFact]
    public async Task A_locked_file_takes_down_only_storage()
    {
        using var holder = LockDatabase();

        await Outage.AssertOnlyStorageIsDown(service.Client);
    }

    [LinuxFact]
    public async Task The_service_is_ready_again_once_a_lock_is_released()
    {
        using (LockDatabase())
            await FailToWrite();

        var readiness = await service.Client.Get("/health/ready");

        readiness.Expect(200);
    }

    [LinuxFact]
    public async Task A_missing_file_takes_down_only_storage()
    {
        File.Delete(service.Scratch.Database);

        await Outage.AssertOnlyStorageIsDown(service.Client);
    }

    [LinuxFact]
    public async Task A_missing_file_is_not_replaced_by_an_empty_one()
    {
        File.Delete(service.Scratch.Database);

        await FailToWrite();
        await service.Client.Get("/health/ready");

        Assert.False(File.Exists(service.Scratch.Database));
    }

    [LinuxFact]
    public async Task A_restored_backup_brings_its_tables_back_with_no_restart()
    {
        File.Delete(service.Scratch.Database);
        await FailToWrite();

        service.RestoreBackup();

        var answer = await service.Client.PutTable("ours", ("If-Match", "\"1\""));
        answer.Expect(200);
    }

    /// <summary>Until the connection is disposed.</summary>
    private SqliteConnection LockDatabase()
    {
        var connection = new SqliteConnection(service.Scratch.ConnectionString + ";Pooling=false");
        connection.Open();

        using var takeLock = new SqliteCommand("BEGIN EXCLUSIVE", connection);
        takeLock.ExecuteNonQuery();
        return connection;
    }

    private async Task FailToWrite()
    {
        var answer = await service.Client.PutTable("ours");
        answer.Expect(503);
    }

    /// <summary>It holds version 1 of "ours", and so does a backup that the program's own command made.</summary>
    public sealed class BackedUpService : ProcessFixture
    {
        private string Backup => Scratch.File("copy.db");

        public override async Task InitializeAsync()
        {
            await base.InitializeAsync();

            var answer = await Client.PutTable("ours");
            answer.Expect(201);
            await BackUp();
        }

        public void RestoreBackup() => File.Copy(Backup, Scratch.Database, overwrite: true);

        // The short timeout spares each test of a lock some waiting.
        protected override Task<ServiceProcess> StartAsync() =>
            ServiceProcess.StartAsync(Scratch.ConnectionString + ";Default Timeout=1");

        private async Task BackUp()
        {
            string[] arguments = ["backup", Backup, "--ConnectionStrings:LifeTables", Scratch.ConnectionString];
            using var backup = Process.Start(ServiceProcess.Command(arguments))!;
            await backup.WaitForExitAsync();
            Assert.Equal(0, backup.ExitCode);
        }
    }
}
