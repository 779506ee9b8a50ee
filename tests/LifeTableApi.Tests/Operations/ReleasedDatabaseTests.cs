using LifeTableApi.Storage;
using Microsoft.EntityFrameworkCore;

namespace LifeTableApi.Tests;

/// <summary>The database of any release opens whole. Fixtures/README.md lists the writes that each holds.</summary>
[Collection(nameof(SharedDatabases))]
public class ReleasedDatabaseTests(DatabaseApis apis)
{
    /// <summary>PostgreSQL's dumps are among them only where there is a server.</summary>
    public static TheoryData<string> Fixtures
    {
        get
        {
            var files = FixtureFiles.NamesLike("*.db");
            var dumps = TestDatabase.Server is null ? [] : FixtureFiles.NamesLike("*.sql");
            return new(files.Concat(dumps));
        }
    }

    private static IEnumerable<double> StoredLx =>
        Examples.Request("put-table")["lx"]!.AsArray().Select(survivors => (double)survivors!);

    [Theory]
    [MemberData(nameof(Fixtures))]
    public async Task A_table_keeps_its_figures(string fixture)
    {
        var client = apis.OnFixture(fixture);

        var answer = await client.GetTable("office");

        answer.Expect(200);
        Assert.Equal(StoredLx, answer.Json.Column("lx"));
    }

    [Theory]
    [MemberData(nameof(Fixtures))]
    public async Task A_table_keeps_its_history(string fixture)
    {
        var client = apis.OnFixture(fixture);

        var versions = await client.VersionsOf("office");

        Assert.Equal(["Revisión", "First"], versions.Select(version => (string?)version["source"]));
    }

    [Theory]
    [MemberData(nameof(Fixtures))]
    public async Task A_deleted_table_is_found_only_by_its_version(string fixture)
    {
        var client = apis.OnFixture(fixture);

        var current = await client.GetTable("retired");
        var first = await client.Get(StoredTables.PathOf("retired") + "?version=1");

        current.Expect(404);
        Assert.Equal(StoredLx, first.Json.Column("lx"));
    }

    [Theory]
    [MemberData(nameof(Fixtures))]
    public async Task A_write_takes_the_next_version(string fixture)
    {
        // A copy of its own, since the other tests expect the database as it was left.
        using var database = TestDatabase.FromFixture(fixture);
        using var api = database.InProcess();

        var answer = await api.Client.PutTable("office");

        Assert.Equal("\"3\"", answer.ETag);
    }

    [Fact]
    public void The_SQLite_migrations_match_the_model()
    {
        using var context = new SqliteDatabase("Data Source=never-opened.db").Open();

        Assert.False(context.Database.HasPendingModelChanges());
    }

    [Fact]
    public void The_PostgreSQL_migrations_match_the_model()
    {
        // Nothing connects, so this needs no server.
        using var context = new PostgresDatabase("Host=localhost").Open();

        Assert.False(context.Database.HasPendingModelChanges());
    }
}
