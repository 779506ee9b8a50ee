using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace LifeTableApi.Storage;

/// <summary>A database that several replicas share. It must exist; the service makes its tables.</summary>
public sealed class PostgresDatabase : IDatabase
{
    private const int TimeoutSeconds = 5;

    // Any number will do, so long as every release uses the same one.
    private const long SetupLock = 0x4C69666554626C;

    private readonly NpgsqlConnectionStringBuilder settings;
    private readonly DbContextOptions<PostgresContext> options;

    public PostgresDatabase(string connectionString)
    {
        settings = new(connectionString);
        if (!settings.ShouldSerialize("Timeout"))
            settings.Timeout = TimeoutSeconds;
        if (!settings.ShouldSerialize("Command Timeout"))
            settings.CommandTimeout = TimeoutSeconds;

        // The server's default of 100 connections has to serve every replica.
        if (!settings.ShouldSerialize("Maximum Pool Size"))
            settings.MaxPoolSize = 10;
        options = new DbContextOptionsBuilder<PostgresContext>().UseNpgsql(settings.ConnectionString).Options;
    }

    public string Location => $"PostgreSQL {settings.Host}:{settings.Port}/{settings.Database}";

    public LifeTablesContext Open() => new PostgresContext(options);

    public bool IsDuplicateKey(Exception? fault) =>
        fault is PostgresException { SqlState: PostgresErrorCodes.UniqueViolation };

    public async Task<IAsyncDisposable> LockForSetupAsync(CancellationToken cancellation)
    {
        // Unpooled, so that closing the connection ends its lock.
        var connection = new NpgsqlConnection(
            new NpgsqlConnectionStringBuilder(settings.ConnectionString)
            {
                Pooling = false,
                CommandTimeout = 120,
            }.ConnectionString
        );
        try
        {
            await connection.OpenAsync(cancellation);
            await using var command = new NpgsqlCommand($"SELECT pg_advisory_lock({SetupLock})", connection);
            await command.ExecuteNonQueryAsync(cancellation);
            return connection;
        }
        catch
        {
            await connection.DisposeAsync();
            throw;
        }
    }
}
