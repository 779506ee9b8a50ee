namespace LifeTableApi.Tests;

/// <summary>Services on each kind of database, each started when a test first asks for it.</summary>
public sealed class DatabaseApis : IDisposable
{
    // The tests that share a fixture run one at a time.
    private readonly Dictionary<string, Api> apis = [];
    private readonly List<TestDatabase> databases = [];

    /// <summary>On a database that started empty. Write under <see cref="StoredTables.UnusedName"/>.</summary>
    public HttpClient On(string engine) => ClientOf(engine, () => new TestDatabase(engine));

    /// <summary>On a database that a release left. Only read from it.</summary>
    public HttpClient OnFixture(string fixture) => ClientOf(fixture, () => TestDatabase.FromFixture(fixture));

    public void Dispose()
    {
        foreach (var api in apis.Values)
            api.Dispose();

        foreach (var database in databases)
            database.Dispose();
    }

    private HttpClient ClientOf(string key, Func<TestDatabase> createDatabase)
    {
        if (!apis.TryGetValue(key, out var api))
        {
            var database = createDatabase();
            databases.Add(database);
            api = database.InProcess();
            apis.Add(key, api);
        }
        return api.Client;
    }
}

/// <summary>One <see cref="DatabaseApis"/> for all the classes marked with this collection.</summary>
[CollectionDefinition(nameof(SharedDatabases))]
public sealed class SharedDatabases : ICollectionFixture<DatabaseApis>;
