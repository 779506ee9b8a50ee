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

    /// <summary>How long to wait while another replica migrates and seeds the database.</summary>
    private const int SetupLockTimeoutSeconds = 120;

    private readonly NpgsqlConnectionStringBuilder settings;
    private readonly DbContextOptions<PostgresContext> options;

    public PostgresDatabase(string connectionString)
    {
        settings = WithOurDefaults(connectionString);
        options = new DbContextOptionsBuilder<PostgresContext>().UseNpgsql(settings.ConnectionString).Options;
    }

    public string Location => $"PostgreSQL {settings.Host}:{settings.Port}/{settings.Database}";

    public LifeTablesContext Open() => new PostgresContext(options);

    public bool IsDuplicateKey(Exception? fault) =>
        fault is PostgresException { SqlState: PostgresErrorCodes.UniqueViolation };

    public async Task<IAsyncDisposable> LockForSetupAsync(CancellationToken cancellation)
    {
        var lockSettings = new NpgsqlConnectionStringBuilder(settings.ConnectionString)
        {
            // Unpooled, so that closing the connection ends its lock.
            Pooling = false,
            CommandTimeout = SetupLockTimeoutSeconds,
        };
        var connection = new NpgsqlConnection(lockSettings.ConnectionString);
        try
        {
            await connection.OpenAsync(cancellation);
            await using var takeLock = new NpgsqlCommand($"SELECT pg_advisory_lock({SetupLockKey})", connection);
            await takeLock.ExecuteNonQueryAsync(cancellation);
            return connection;
        }
        catch
        {
            await connection.DisposeAsync();
            throw;
        }
    }

    private static NpgsqlConnectionStringBuilder WithOurDefaults(string connectionString)
    {
        var settings = new NpgsqlConnectionStringBuilder(connectionString);

        if (!settings.Sets("Timeout"))
            settings.Timeout = DefaultTimeoutSeconds;

        if (!settings.Sets("Command Timeout"))
            settings.CommandTimeout = DefaultTimeoutSeconds;

        if (!settings.Sets("Maximum Pool Size"))
            settings.MaxPoolSize = DefaultPoolSize;

        return settings;
    }
}
