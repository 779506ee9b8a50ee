namespace LifeTableApi.Tests;

/// <summary>If-Match and If-None-Match, which stop lost updates. A table's ETag is its version, in quotes.</summary>
[Collection(nameof(SharedDatabases))]
public class PreconditionTests(DatabaseApis apis)
{
    public static TheoryData<string> Engines => TestDatabase.Engines;

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task A_write_that_needs_a_table_is_refused_where_there_is_none(string engine)
    {
        var client = apis.On(engine);

        var answer = await client.PutTable(StoredTables.UnusedName(), ("If-Match", "*"));

        answer.Expect(412, "precondition-failed");
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task A_write_that_needs_an_unused_name_creates_the_table(string engine)
    {
        var client = apis.On(engine);

        var answer = await client.PutTable(StoredTables.UnusedName(), ("If-None-Match", "*"));

        answer.Expect(201);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task A_write_that_needs_an_unused_name_is_refused_where_it_is_taken(string engine)
    {
        var client = apis.On(engine);
        var name = await client.StoreNewTable();

        var answer = await client.PutTable(name, ("If-None-Match", "*"));

        answer.Expect(412);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task A_write_over_the_current_version_replaces_it(string engine)
    {
        var client = apis.On(engine);
        var name = await client.StoreNewTable();

        var answer = await client.PutTable(name, ("If-Match", "\"1\""));

        answer.Expect(200);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task A_tag_without_its_quotes_matches_nothing(string engine)
    {
        var client = apis.On(engine);
        var name = await client.StoreNewTable();

        var answer = await client.PutTable(name, ("If-Match", "1"));

        answer.Expect(412);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task A_deletion_of_an_outdated_version_is_refused(string engine)
    {
        var client = apis.On(engine);
        var name = await client.StoreNewTable();
        await client.ReplaceTable(name);

        var answer = await client.DeleteTable(name, ("If-Match", "\"1\""));

        answer.Expect(412);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task A_reader_who_has_the_current_version_is_not_sent_it_again(string engine)
    {
        var client = apis.On(engine);
        var name = await client.StoreNewTable();

        var answer = await client.GetTable(name, ("If-None-Match", "\"1\""));

        answer.Expect(304);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task A_refused_write_adds_no_version(string engine)
    {
        var client = apis.On(engine);
        var name = await client.StoreNewTable();

        await client.PutTable(name, ("If-None-Match", "*"));

        Assert.Single(await client.VersionsOf(name));
    }
}
