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
        using var holder = LockDatabase(service.Scratch);

        await Outage.AssertOnlyStorageIsDown(service.Client);
    }

    [LinuxFact]
    public async Task The_service_is_ready_again_once_a_lock_is_released()
    {
        using (LockDatabase(service.Scratch))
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

    [LinuxFact]
    public async Task Reads_that_wait_on_a_locked_file_leave_the_threads_to_calculations()
    {
        // Fewer threads than reads, and a wait longer than the test's: reads on those threads would hang it.
        using var scratch = new Scratch();
        await using var patient = await ServiceProcess.StartAsync(
            scratch.ConnectionString + ";Default Timeout=600",
            ("DOTNET_ThreadPool_ForceMinWorkerThreads", "4"),
            ("DOTNET_ThreadPool_ForceMaxWorkerThreads", "4")
        );
        using var holder = LockDatabase(scratch);
        Task[] reads = [.. Enumerable.Range(0, count: 30).Select(_ => patient.Client.GetTable("ours"))];

        // The first to give up its place in the queue shows that all have arrived.
        await Task.WhenAny(reads).WaitAsync(Calls.HangLimit);
        var calculation = await patient
            .Client.Post("projections", Examples.Request("projections"))
            .WaitAsync(Calls.HangLimit);

        calculation.Expect(200);
        Assert.Contains(reads, read => !read.IsCompleted);
    }

    [LinuxFact]
    public async Task A_process_builds_the_same_table_while_its_file_is_still_being_opened()
    {
        var request = Examples.Request("from-model");
        var fromDatabase = await service.Client.Post("life-tables/from-model", request);
        using var holder = LockDatabase(service.Scratch);

        await using var starting = await ServiceProcess.StartAsync(
            service.Scratch.ConnectionString + ";Default Timeout=600"
        );
        var meanwhile = await starting.Client.Post("life-tables/from-model", request);

        Assert.Equal(fromDatabase.Expect(200).Text, meanwhile.Text);
    }

    [LinuxFact]
    public async Task A_failed_backup_leaves_no_file()
    {
        using var destination = new Scratch();
        await File.WriteAllTextAsync(service.Scratch.Database, "This is not a database.");

        var exitCode = await service.BackUpTo(destination.File("copy.db"));

        Assert.Equal(1, exitCode);
        Assert.Empty(Directory.GetFiles(destination.Folder));
    }

    [LinuxFact]
    public async Task A_backup_never_replaces_a_file()
    {
        var earlier = service.Scratch.File("earlier.db");
        await File.WriteAllTextAsync(earlier, "earlier");

        var exitCode = await service.BackUpTo(earlier);

        Assert.Equal(1, exitCode);
        Assert.Equal("earlier", await File.ReadAllTextAsync(earlier));
    }

    /// <summary>Until the connection is disposed.</summary>
    private static SqliteConnection LockDatabase(Scratch scratch)
    {
        var connection = new SqliteConnection(scratch.ConnectionString + ";Pooling=false");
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
            Assert.Equal(0, await BackUpTo(Backup));
        }

        public void RestoreBackup() => File.Copy(Backup, Scratch.Database, overwrite: true);

        /// <returns>The command's exit code.</returns>
        public async Task<int> BackUpTo(string file)
        {
            string[] arguments = ["backup", file, "--ConnectionStrings:LifeTables", Scratch.ConnectionString];
            using var backup = Process.Start(ServiceProcess.Command(arguments))!;
            await backup.WaitForExitAsync();
            return backup.ExitCode;
        }

        // The short timeout spares each test of a lock some waiting.
        protected override Task<ServiceProcess> StartAsync() =>
            ServiceProcess.StartAsync(Scratch.ConnectionString + ";Default Timeout=1");
    }
}
