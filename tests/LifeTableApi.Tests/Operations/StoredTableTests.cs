using LifeTableApi.Storage;
using Microsoft.EntityFrameworkCore;

namespace LifeTableApi.Tests;

public class StoredTableTests
{
    public static TheoryData<string> Engines => TestDatabase.Engines;

    public static TheoryData<string> Fixtures =>
        new(
            Directory
                .GetFiles(Path.Combine(AppContext.BaseDirectory, "Fixtures"), "*.db")
                .Select(path => Path.GetFileName(path))
        );

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task A_table_is_usable_at_once_and_a_projection_can_be_rerun_after_it_changes(string engine)
    {
        using var database = new TestDatabase(engine);
        using var api = database.InProcess();
        async Task<Answer> Project(string limit) =>
            await api.Client.Post("projections", Examples.Request("projections").With($$"""{"limit": {{limit}}}"""));

        (await api.Client.Put("ours")).Expect(201);
        var published = (await Project("""{"stored": "ours"}""")).Expect(200);
        Assert.Equal(1, (int)published.Json["method"]!["limit"]!["version"]!);

        (
            await api.Client.CallAsync(
                HttpMethod.Put,
                "reference/tables/ours/male",
                Examples.Request("from-survivors").Without("sex", "openEx")
            )
        ).Expect(200);
        Assert.NotEqual(published.Text, (await Project("""{"stored": "ours"}""")).Text);
        Assert.Equal(
            ["brass-general", "celade-1982", "ours"],
            (await api.Client.Get("reference/tables")).Json.AsArray().Select(table => (string?)table!["name"])
        );

        (await api.Client.CallAsync(HttpMethod.Delete, "reference/tables/ours/male")).Expect(204);
        (await api.Client.Get("reference/tables/ours/male")).Expect(404, "not-found");
        (await Project("""{"stored": "ours"}""")).Expect(422, "unknown-table");
        Assert.Equal(published.Text, (await Project("""{"stored": "ours", "version": 1}""")).Text);
        Assert.Equal(
            [true, false, false],
            (await api.Client.Get("reference/tables/ours/male/versions"))
                .Json.AsArray()
                .Select(version => (bool)version!["deleted"]!)
        );
        Assert.Equal("\"4\"", (await api.Client.Put("ours")).Expect(201).Response.Headers.ETag!.Tag);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task Built_in_tables_are_fixed_and_preconditions_stop_lost_updates(string engine)
    {
        using var database = new TestDatabase(engine);
        using var api = database.InProcess();
        (await api.Client.Put("celade-1982")).Expect(409, "built-in-table");
        (await api.Client.CallAsync(HttpMethod.Delete, "reference/tables/celade-1982/male")).Expect(
            409,
            "built-in-table"
        );
        Assert.Equal(82.5, (await api.Client.Get("reference/tables/celade-1982/female")).Json.E0(), 0.005);
        Assert.Equal(
            483_586,
            (double)
                (await api.Client.Get("reference/coale-demeny/west/levels?sex=male")).Json[21]!["underFivePersonYears"]!
        );
        Assert.Equal(80, (await api.Client.Get("reference/coale-demeny/west/levels/25?sex=female")).Json.E0(), 0.05);

        (await api.Client.Put("ours", "a", ("If-Match", "*"))).Expect(412, "precondition-failed");
        (await api.Client.Put("ours", "a", ("If-None-Match", "*"))).Expect(201);
        (await api.Client.Put("ours", "b", ("If-None-Match", "*"))).Expect(412);
        (await api.Client.Get("reference/tables/ours/male", ("If-None-Match", "\"1\""))).Expect(304);
        (await api.Client.Put("ours", "b", ("If-Match", "1"))).Expect(412);
        (await api.Client.Put("ours", "b", ("If-Match", "\"1\""))).Expect(200);
        (
            await api.Client.CallAsync(HttpMethod.Delete, "reference/tables/ours/male", null, ("If-Match", "\"1\""))
        ).Expect(412);
    }

    [Theory]
    [MemberData(nameof(Fixtures))]
    public async Task A_database_of_any_release_opens_whole(string fixture)
    {
        using var scratch = new Scratch();
        File.Copy(Path.Combine(AppContext.BaseDirectory, "Fixtures", fixture), scratch.Database);
        using var api = new Api(("ConnectionStrings:LifeTables", scratch.ConnectionString));
        await AssertFixtureContents(api);
    }

    [PostgresFact]
    public async Task A_PostgreSQL_dump_of_any_release_restores_and_opens_whole()
    {
        foreach (var dump in Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "Fixtures"), "*.sql"))
        {
            using var database = new TestDatabase("postgres");
            await using (var connection = new Npgsql.NpgsqlConnection(database.ConnectionString + ";Pooling=false"))
            {
                await connection.OpenAsync();
                await new Npgsql.NpgsqlCommand(await File.ReadAllTextAsync(dump), connection).ExecuteNonQueryAsync();
            }
            using var api = database.InProcess();
            await AssertFixtureContents(api);
        }
    }

    [Fact]
    public void The_migrations_of_both_engines_match_the_model() =>
        Assert.All(
            new IDatabase[] { new SqliteDatabase("Data Source=unused.db"), new PostgresDatabase("Host=localhost") },
            database => Assert.False(database.Open().Database.HasPendingModelChanges())
        );

    /// <summary>Fixtures/README.md lists the writes.</summary>
    private static async Task AssertFixtureContents(Api api)
    {
        var lx = Examples.Request("put-table")["lx"]!.AsArray().Select(l => (double)l!);
        Assert.Equal(lx, (await api.Client.Get("reference/tables/office/male")).Expect(200).Json.Column("lx"));
        Assert.Equal(
            ["Revisión", "First"],
            (await api.Client.Get("reference/tables/office/male/versions"))
                .Json.AsArray()
                .Select(version => (string?)version!["source"])
        );
        Assert.Equal(lx, (await api.Client.Get("reference/tables/retired/male?version=1")).Json.Column("lx"));
        (await api.Client.Get("reference/tables/retired/male")).Expect(404);
        Assert.Equal("\"3\"", (await api.Client.Put("office")).Response.Headers.ETag!.Tag);
    }
}
