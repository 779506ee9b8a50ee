using Npgsql;

namespace LifeTableApi.Tests;

/// <summary>An empty database of one engine, and the settings that point the service at it.</summary>
internal sealed class TestDatabase : IDisposable
{
    /// <summary>The environment variable that holds the connection string of a PostgreSQL server.</summary>
    public const string Variable = "LIFETABLE_TEST_POSTGRES";

    // The values of Storage:Provider.
    public const string Sqlite = "sqlite";
    public const string Postgres = "postgres";

    private const int MillisecondsToDisconnect = 5000;

    private readonly Scratch scratch = new();
    private readonly string name = $"test_{Guid.NewGuid():N}";

    public TestDatabase(string engine)
    {
        Engine = engine;
        if (engine == Postgres)
        {
            RunOnServer($"CREATE DATABASE {name}");
            ConnectionString = $"{Server};Database={name}";
        }
        else
        {
            ConnectionString = scratch.ConnectionString;
        }
    }

    public static string? Server => Environment.GetEnvironmentVariable(Variable);

    /// <summary>PostgreSQL is among them only where there is a server.</summary>
    public static TheoryData<string> Engines => Server is null ? [Sqlite] : [Sqlite, Postgres];

    public string Engine { get; }

    public string ConnectionString { get; }

    /// <summary>The database that a release left, from its .db (SQLite) or .sql (PostgreSQL) in Fixtures/.</summary>
    public static TestDatabase FromFixture(string fixture)
    {
        var path = FixtureFiles.PathOf(fixture);
        var isDump = Path.GetExtension(fixture) == ".sql";
        var database = new TestDatabase(isDump ? Postgres : Sqlite);

        // Unpooled, because a dump changes the settings of the connection that runs it.
        if (isDump)
            Run(database.ConnectionString + ";Pooling=false", File.ReadAllText(path));
        else
            File.Copy(path, database.scratch.Database);

        return database;
    }

    public Api InProcess() => new(("ConnectionStrings:LifeTables", ConnectionString), ("Storage:Provider", Engine));

    public Task<ServiceProcess> StartAsync() =>
        ServiceProcess.StartAsync(ConnectionString, ("Storage__Provider", Engine));

    /// <summary>Makes the PostgreSQL database read-only, or writable again.</summary>
    public void SetReadOnly(bool readOnly)
    {
        RunOnServer($"ALTER DATABASE {name} SET default_transaction_read_only = {readOnly}");

        // The setting reaches only new connections.
        EndConnections();
    }

    /// <summary>Ends every connection to the PostgreSQL database, as a restart of the server does.</summary>
    public void EndConnections()
    {
        RunOnServer(
            $"""
            SELECT pg_terminate_backend(pid, {MillisecondsToDisconnect})
            FROM pg_stat_activity
            WHERE datname = '{name}'
            """
        );
    }

    /// <summary>Drops the PostgreSQL database, even while it is in use.</summary>
    public void Drop() => RunOnServer($"DROP DATABASE IF EXISTS {name} WITH (FORCE)");

    public void Dispose()
    {
        if (Engine == Postgres)
            Drop();

        scratch.Dispose();
    }

    private static void RunOnServer(string sql) => Run(Server, sql);

    private static void Run(string? connectionString, string sql)
    {
        using var connection = new NpgsqlConnection(connectionString);
        connection.Open();
        using var command = new NpgsqlCommand(sql, connection);
        command.ExecuteNonQuery();
    }
}
