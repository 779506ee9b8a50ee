namespace LifeTableApi.Tests;

/// <summary>Calls on the stored tables of males.</summary>
internal static class StoredTables
{
    public static string PathOf(string name) => $"reference/tables/{name}/male";

    /// <summary>A name that no other test uses, so that tests can share a database.</summary>
    public static string UnusedName() => $"ours-{Guid.NewGuid():N}";

    /// <summary>Stores version 1 under an unused name, and returns the name.</summary>
    public static async Task<string> StoreNewTable(this HttpClient client)
    {
        var name = UnusedName();
        var answer = await client.Put(name);
        answer.Expect(201);
        return name;
    }

    /// <summary>Stores a table whose figures differ from those of <see cref="Calls.Put"/>.</summary>
    public static async Task ReplaceTable(this HttpClient client, string name)
    {
        var otherTable = Examples.Request("from-survivors").Without("sex", "openEx");
        var answer = await client.CallAsync(HttpMethod.Put, PathOf(name), otherTable);
        answer.Expect(200);
    }

    public static Task<Answer> PutTable(this HttpClient client, string name, params (string, string)[] headers) =>
        client.Put(name, headers: headers);

    public static Task<Answer> GetTable(this HttpClient client, string name, params (string, string)[] headers) =>
        client.Get(PathOf(name), headers);

    public static Task<Answer> DeleteTable(this HttpClient client, string name, params (string, string)[] headers) =>
        client.CallAsync(HttpMethod.Delete, PathOf(name), body: null, headers);

    /// <summary>Newest first.</summary>
    public static async Task<JsonNode[]> VersionsOf(this HttpClient client, string name)
    {
        var answer = await client.Get(PathOf(name) + "/versions");
        return [.. answer.Expect(200).Json.AsArray().Select(version => version!)];
    }

    /// <summary>The example projection, with a stored table as its limit.</summary>
    public static Task<Answer> ProjectTowards(this HttpClient client, string name, int? version = null)
    {
        var limit = new JsonObject { ["stored"] = name };
        if (version is not null)
            limit["version"] = version;

        var request = Examples.Request("projections");
        request["limit"] = limit;
        return client.Post("projections", request);
    }

    /// <summary>The version that an accepted write was given.</summary>
    public static int VersionWritten(this Answer answer) => (int)answer.Json["method"]!["table"]!["version"]!;
}
