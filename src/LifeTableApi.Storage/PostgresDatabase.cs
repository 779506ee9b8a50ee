using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace LifeTableApi.Storage;

/// <summary>A database that several replicas share. It must exist; the service makes its tables.</summary>
public sealed class PostgresDatabase : IDatabase
{
    /// <summary>Short, so that a server out of reach is soon reported as an outage.</summary>
    private const int DefaultTimeoutSeconds = 5;

    /// <summary>The server's default of 100 connections has to serve every replica.</summary>
    private const int DefaultPoolSize = 10;

    /// <summary>Any number will do, so long as every release uses the same one.</summary>
    private const long SetupLockKey = 0x4C69666554626C;

    // Together, two minutes for another replica to migrate and seed the database.
    private const int SetupLockTries = 480;
    private static readonly TimeSpan SetupLockPause = TimeSpan.FromMilliseconds(250);

    private readonly NpgsqlConnectionStringBuilder settings;
    private readonly DbContextOptions<PostgresContext> options;

    public PostgresDatabase(string connectionString)
    {
        settings = WithOurDefaults(connectionString);
        options = new DbContextOptionsBuilder<PostgresContext>().UseNpgsql(settings.ConnectionString).Options;
    }

    public string Location => $"PostgreSQL {settings.Host}:{settings.Port}/{settings.Database}";

    /// <summary>One connection is kept for writes and the readiness probe.</summary>
    public int ReadsAtOnce => Math.Max(1, settings.MaxPoolSize - 1);

    public LifeTablesContext Open() => new PostgresContext(options);

    public async Task<T> RunAsync<T>(Func<LifeTablesContext, Task<T>> work, CancellationToken cancellation)
    {
        await using var context = Open();
        await OpenLiveAsync((NpgsqlConnection)context.Database.GetDbConnection(), cancellation);
        return await work(context);
    }

    public bool IsDuplicateKey(Exception? fault) =>
        fault is PostgresException { SqlState: PostgresErrorCodes.UniqueViolation };

    public async Task<IAsyncDisposable> LockForSetupAsync(CancellationToken cancellation)
    {
        // Unpooled, so that closing the connection ends its transaction, and the lock with it.
        var lockSettings = new NpgsqlConnectionStringBuilder(settings.ConnectionString) { Pooling = false };
        var connection = new NpgsqlConnection(lockSettings.ConnectionString);
        try
        {
            await connection.OpenAsync(cancellation);
            for (var tries = 0; tries < SetupLockTries; tries++)
            {
                if (await TryLockAsync(connection, cancellation))
                    return connection;
                await Task.Delay(SetupLockPause, cancellation);
            }
            throw new TimeoutException("Another process holds the lock for setting up the database.");
        }
        catch
        {
            await connection.DisposeAsync();
            throw;
        }
    }

    /// <summary>
    /// The lock is a transaction's, because behind PgBouncer a session outlives its client. It is tried and not waited
    /// for, because replicas that wait could take every connection that PgBouncer has from the one at work.
    /// </summary>
    /// <returns>True with the transaction left open.</returns>
    private static async Task<bool> TryLockAsync(NpgsqlConnection connection, CancellationToken cancellation)
    {
        var transaction = await connection.BeginTransactionAsync(cancellation);
        await using var tryLock = new NpgsqlCommand($"SELECT pg_try_advisory_xact_lock({SetupLockKey})", connection);
        if (await tryLock.ExecuteScalarAsync(cancellation) is true)
            return true;

        await transaction.DisposeAsync();
        return false;
    }

    /// <summary>
    /// A pooled connection may have died with a restart of the server. It is tested before the work, since a write
    /// that fails may have been committed, and so can't be repeated.
    /// </summary>
    private async Task OpenLiveAsync(NpgsqlConnection connection, CancellationToken cancellation)
    {
        for (var discarded = 0; ; discarded++)
        {
            await connection.OpenAsync(cancellation);
            try
            {
                await using var ping = new NpgsqlCommand("SELECT 1", connection);
                await ping.ExecuteNonQueryAsync(cancellation);
                return;
            }
            catch (NpgsqlException fault) when (discarded < MostToDiscardAfter(fault))
            {
                // The others in the pool are as old. Some may still be handed out while another request clears it.
                NpgsqlConnection.ClearPool(connection);
                await connection.CloseAsync();
            }
        }
    }

    /// <summary>A closed connection fails at once, but each silent one costs a whole time-out.</summary>
    private int MostToDiscardAfter(NpgsqlException fault) =>
        fault.InnerException is TimeoutException ? 1 : settings.MaxPoolSize;

    private static NpgsqlConnectionStringBuilder WithOurDefaults(string connectionString)
    {
        var settings = new NpgsqlConnectionStringBuilder(connectionString);

        if (!settings.Sets("Timeout"))
            settings.Timeout = DefaultTimeoutSeconds;

        if (!settings.Sets("Command Timeout"))
            settings.CommandTimeout = DefaultTimeoutSeconds;

        if (!settings.Sets("Maximum Pool Size"))
            settings.MaxPoolSize = DefaultPoolSize;

        // The service sets nothing on a session, and behind PgBouncer a reset would reach someone else's.
        if (!settings.Sets("No Reset On Close"))
            settings.NoResetOnClose = true;

        return settings;
    }
}
