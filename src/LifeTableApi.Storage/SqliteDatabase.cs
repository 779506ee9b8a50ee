using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace LifeTableApi.Storage;

/// <summary>One file with a rollback journal, so that every acknowledged write is in that file alone.</summary>
public sealed class SqliteDatabase : IDatabase
{
    private const int BusySeconds = 3,
        PrimaryKeyViolation = 1555;

    private readonly SqliteConnectionStringBuilder settings;
    private readonly DbContextOptions<SqliteContext> options;

    public SqliteDatabase(string connectionString)
    {
        // A pooled handle would go on writing to a file that was deleted, and a creating one would hide the loss behind an empty file.
        settings = new(connectionString) { Pooling = false };
        if (settings.Mode == SqliteOpenMode.Memory || settings.DataSource is "" or ":memory:")
        {
            throw new ArgumentException(
                "The SQLite connection string needs a file, as in \"Data Source=lifetables.db\".",
                nameof(connectionString)
            );
        }
        if (settings.Mode == SqliteOpenMode.ReadWriteCreate)
            settings.Mode = SqliteOpenMode.ReadWrite;
        if (!settings.ShouldSerialize("Default Timeout"))
            settings.DefaultTimeout = BusySeconds;
        settings.DataSource = Path.GetFullPath(settings.DataSource);
        options = new DbContextOptionsBuilder<SqliteContext>().UseSqlite(settings.ConnectionString).Options;
    }

    public string Location => settings.DataSource;

    public LifeTablesContext Open() => new SqliteContext(options);

    public bool IsDuplicateKey(Exception? fault) =>
        fault is SqliteException { SqliteExtendedErrorCode: PrimaryKeyViolation };

    public async Task<IAsyncDisposable> LockForSetupAsync(CancellationToken cancellation)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Location)!);
        var held = await LockFileAsync(cancellation);
        try
        {
            if (!File.Exists(Location))
                await File.WriteAllBytesAsync(Location, [], cancellation);

            // EF's own lock is a row, which a killed migration leaves for ever. The system frees ours.
            await using var context = Open();
            await context.Database.ExecuteSqlRawAsync("DROP TABLE IF EXISTS __EFMigrationsLock", cancellation);
            return held;
        }
        catch
        {
            await held.DisposeAsync();
            throw;
        }
    }

    /// <summary>Writes a consistent copy to a new file, even while the service is writing.</summary>
    public async Task BackUpAsync(string path)
    {
        await using var context = Open();
        context.Database.SetCommandTimeout(60);
        await context.Database.ExecuteSqlAsync($"VACUUM INTO {Path.GetFullPath(path)}");
    }

    private async Task<FileStream> LockFileAsync(CancellationToken cancellation)
    {
        var path = Location + ".lock";
        for (var attempt = 0; ; attempt++)
        {
            try
            {
                return new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
            }
            catch (IOException) when (attempt < 200 && File.Exists(path))
            {
                await Task.Delay(100, cancellation);
            }
        }
    }
}
