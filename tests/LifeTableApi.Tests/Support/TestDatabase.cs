using Npgsql;

namespace LifeTableApi.Tests;

/// <summary>An empty database of one engine, and the settings that point the service at it.</summary>
internal sealed class TestDatabase : IDisposable
{
    public const string Variable = "LIFETABLE_TEST_POSTGRES";

    private readonly Scratch scratch = new();
    private readonly string name = $"test_{Guid.NewGuid():N}";

    public TestDatabase(string engine)
    {
        Engine = engine;
        if (engine == "postgres")
            OnServer($"CREATE DATABASE {name}");
        ConnectionString = engine == "postgres" ? $"{Server};Database={name}" : scratch.ConnectionString;
    }

    public static string? Server => Environment.GetEnvironmentVariable(Variable);

    public static TheoryData<string> Engines => Server is null ? ["sqlite"] : ["sqlite", "postgres"];

    public string Engine { get; }

    public string ConnectionString { get; }

    public Api InProcess() => new(("ConnectionStrings:LifeTables", ConnectionString), ("Storage:Provider", Engine));

    public Task<ServiceProcess> StartAsync() =>
        ServiceProcess.StartAsync(ConnectionString, ("Storage__Provider", Engine));

    /// <summary>Makes the PostgreSQL database read-only, or writable again, for every connection from now on.</summary>
    public void SetReadOnly(bool readOnly)
    {
        OnServer($"ALTER DATABASE {name} SET default_transaction_read_only = {readOnly}");
        OnServer($"SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '{name}'");
    }

    public void Drop() => OnServer($"DROP DATABASE IF EXISTS {name} WITH (FORCE)");

    public void Dispose()
    {
        if (Engine == "postgres")
            Drop();
        scratch.Dispose();
    }

    private static void OnServer(string sql)
    {
        using var connection = new NpgsqlConnection(Server);
        connection.Open();
        using var command = new NpgsqlCommand(sql, connection);
        command.ExecuteNonQuery();
    }
}

internal sealed class PostgresFactAttribute : FactAttribute
{
    public PostgresFactAttribute() =>
        Skip = TestDatabase.Server is null
            ? $"Needs a PostgreSQL server: set {TestDatabase.Variable} to its connection string."
            : null;
}

internal sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "Needs Linux signals and /proc.";
}
