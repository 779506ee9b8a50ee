using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace LifeTableApi.Storage;

/// <summary>One file with a rollback journal, so that every acknowledged write is in that file alone.</summary>
public sealed class SqliteDatabase : IDatabase
{
    /// <summary>Short, so that a file that stays locked is soon reported as an outage.</summary>
    private const int DefaultTimeoutSeconds = 3;

    /// <summary>Bounds the threads that a locked file can hold asleep.</summary>
    private const int ReadingThreads = 16;

    /// <summary>Longer than a request's, so that a backup outlasts a busy spell.</summary>
    private const int BackupTimeoutSeconds = 60;

    /// <summary>SQLite's extended result code SQLITE_CONSTRAINT_PRIMARYKEY.</summary>
    private const int PrimaryKeyViolation = 1555;

    // Together, 20 seconds for another process to migrate and seed the database.
    private const int SetupLockRetries = 200;
    private static readonly TimeSpan SetupLockPause = TimeSpan.FromMilliseconds(100);

    private readonly DbContextOptions<SqliteContext> options;

    public SqliteDatabase(string connectionString)
    {
        var settings = SettingsFrom(connectionString);
        Location = settings.DataSource;
        options = new DbContextOptionsBuilder<SqliteContext>().UseSqlite(settings.ConnectionString).Options;
    }

    /// <summary>The file's full path.</summary>
    public string Location { get; }

    public bool IsKnownToExist => new FileInfo(Location) is { Exists: true, Length: > 0 };

    public int ReadsAtOnce => ReadingThreads;

    public LifeTablesContext Open() => new SqliteContext(options);

    /// <summary>
    /// SQLite's asynchronous calls block, and sleep while the file is locked. So the work gets a thread of its own.
    /// </summary>
    public async Task<T> RunAsync<T>(Func<LifeTablesContext, Task<T>> work, CancellationToken cancellation)
    {
        const TaskCreationOptions ownThread =
            TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously;

        var running = await Task.Factory.StartNew(WorkAsync, cancellation, ownThread, TaskScheduler.Default);
        return await running;

        async Task<T> WorkAsync()
        {
            await using var context = Open();
            return await work(context);
        }
    }

    public bool IsDuplicateKey(Exception? fault) =>
        fault is SqliteException { SqliteExtendedErrorCode: PrimaryKeyViolation };

    public async Task<IAsyncDisposable> LockForSetupAsync(CancellationToken cancellation)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Location)!);
        var lockFile = await TakeLockFileAsync(cancellation);
        try
        {
            await CreateIfMissingAsync(cancellation);
            await DropMigrationsLockAsync(cancellation);
            return lockFile;
        }
        catch
        {
            await lockFile.DisposeAsync();
            throw;
        }
    }

    /// <summary>
    /// Writes a consistent copy to a new or empty file, even while the service is writing.
    /// The copy takes its name only once it is whole.
    /// </summary>
    public async Task BackUpAsync(string path)
    {
        var target = new FileInfo(path);
        if (target is { Exists: true, Length: > 0 })
            throw new IOException("The file exists, and a backup never replaces one.");

        var partial = $"{target.FullName}.{Guid.NewGuid():N}.partial";
        try
        {
            await using var context = Open();
            context.Database.SetCommandTimeout(BackupTimeoutSeconds);
            await context.Database.ExecuteSqlAsync($"VACUUM INTO {partial}");

            // An empty file may have been made beforehand, to say who may read the copy.
            if (target.Exists && !OperatingSystem.IsWindows())
                File.SetUnixFileMode(partial, target.UnixFileMode);
            File.Move(partial, target.FullName, overwrite: target.Exists);
        }
        finally
        {
            if (File.Exists(partial))
                File.Delete(partial);
        }
    }

    private static SqliteConnectionStringBuilder SettingsFrom(string connectionString)
    {
        var settings = new SqliteConnectionStringBuilder(connectionString);

        var hasNoFile = settings.Mode == SqliteOpenMode.Memory || settings.DataSource is "" or ":memory:";
        if (hasNoFile)
        {
            throw new ArgumentException(
                "The SQLite connection string needs a file, as in \"Data Source=lifetables.db\".",
                nameof(connectionString)
            );
        }

        // A pooled connection would go on writing to a file that was deleted.
        settings.Pooling = false;

        // A connection that may create the file would hide its loss behind an empty one.
        if (settings.Mode == SqliteOpenMode.ReadWriteCreate)
            settings.Mode = SqliteOpenMode.ReadWrite;

        if (!settings.Sets("Default Timeout"))
            settings.DefaultTimeout = DefaultTimeoutSeconds;

        settings.DataSource = Path.GetFullPath(settings.DataSource);
        return settings;
    }

    /// <summary>The lock is a file held open, which the system frees even if the process is killed.</summary>
    private async Task<FileStream> TakeLockFileAsync(CancellationToken cancellation)
    {
        var path = Location + ".lock";
        for (var retries = 0; ; retries++)
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
            }
            catch (IOException) when (retries < SetupLockRetries && File.Exists(path))
            {
                await Task.Delay(SetupLockPause, cancellation);
            }
        }
    }

    /// <summary>To SQLite, an empty file is an empty database.</summary>
    private async Task CreateIfMissingAsync(CancellationToken cancellation)
    {
        if (!File.Exists(Location))
            await File.WriteAllBytesAsync(Location, [], cancellation);
    }

    /// <summary>EF's own lock is a row, which a killed migration leaves for ever. The lock file does its job.</summary>
    private async Task DropMigrationsLockAsync(CancellationToken cancellation)
    {
        await using var context = Open();
        await context.Database.ExecuteSqlRawAsync("DROP TABLE IF EXISTS __EFMigrationsLock", cancellation);
    }
}
