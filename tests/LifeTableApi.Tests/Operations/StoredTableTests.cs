namespace LifeTableApi.Tests;

/// <summary>An office's own tables keep every version, so that a published projection can be rerun.</summary>
[Collection(nameof(SharedDatabases))]
public class StoredTableTests(DatabaseApis apis)
{
    public static TheoryData<string> Engines => TestDatabase.Engines;

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task A_new_table_is_usable_at_once_as_version_1(string engine)
    {
        var client = apis.On(engine);
        var name = await client.StoreNewTable();

        var answer = await client.ProjectTowards(name);

        answer.Expect(200);
        Assert.Equal(1, (int)answer.Json["method"]!["limit"]!["version"]!);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task A_projection_follows_a_table_that_is_replaced(string engine)
    {
        var client = apis.On(engine);
        var name = await client.StoreNewTable();
        var before = await client.ProjectTowards(name);
        await client.ReplaceTable(name);

        var after = await client.ProjectTowards(name);

        after.Expect(200);
        Assert.NotEqual(before.Text, after.Text);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task A_projection_can_be_rerun_on_its_version_after_the_table_is_replaced_and_deleted(string engine)
    {
        var client = apis.On(engine);
        var name = await client.StoreNewTable();
        var published = await client.ProjectTowards(name);
        await client.ReplaceTable(name);
        await Delete(client, name);

        var rerun = await client.ProjectTowards(name, version: 1);

        rerun.Expect(200);
        Assert.Equal(published.Text, rerun.Text);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task The_list_has_each_table_once_beside_the_built_in_ones(string engine)
    {
        // A database of its own, without the tables of the other tests.
        using var database = new TestDatabase(engine);
        using var api = database.InProcess();
        var name = await api.Client.StoreNewTable();
        await api.Client.ReplaceTable(name);

        var answer = await api.Client.Get("reference/tables");

        var names = answer.Json.AsArray().Select(table => (string?)table!["name"]);
        Assert.Equal(["brass-general", "celade-1982", name], names);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task A_deleted_table_is_not_found(string engine)
    {
        var client = apis.On(engine);
        var name = await client.StoreNewTable();
        await Delete(client, name);

        var answer = await client.GetTable(name);

        answer.Expect(404, "not-found");
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task A_deleted_table_is_unknown_to_a_projection(string engine)
    {
        var client = apis.On(engine);
        var name = await client.StoreNewTable();
        await Delete(client, name);

        var answer = await client.ProjectTowards(name);

        answer.Expect(422, "unknown-table");
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task The_history_has_every_version_and_the_deletion_newest_first(string engine)
    {
        var client = apis.On(engine);
        var name = await client.StoreNewTable();
        await client.ReplaceTable(name);
        await Delete(client, name);

        var versions = await client.VersionsOf(name);

        Assert.Equal([true, false, false], versions.Select(version => (bool)version["deleted"]!));
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task A_table_stored_again_after_its_deletion_takes_the_next_version(string engine)
    {
        var client = apis.On(engine);
        var name = await client.StoreNewTable();
        await client.ReplaceTable(name);
        await Delete(client, name);

        var answer = await client.PutTable(name);

        answer.Expect(201);
        Assert.Equal("\"4\"", answer.ETag);
    }

    private static async Task Delete(HttpClient client, string name)
    {
        var answer = await client.DeleteTable(name);
        answer.Expect(204);
    }
}
