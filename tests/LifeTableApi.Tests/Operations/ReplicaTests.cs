namespace LifeTableApi.Tests;

/// <summary>Two real processes on one database.</summary>
public class ReplicaTests(ReplicaTests.PairOnEachEngine pairs) : IClassFixture<ReplicaTests.PairOnEachEngine>
{
    private const int Racers = 32;

    public static TheoryData<string> Engines => TestDatabase.Engines;

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task Replicas_start_together_on_an_empty_database_with_no_error(string engine)
    {
        var replicas = await pairs.On(engine);

        Assert.DoesNotContain(replicas.LogAtStart, line => line.Contains("\"Error\""));
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task A_table_stored_through_one_is_usable_through_the_other_at_once(string engine)
    {
        var replicas = await pairs.On(engine);
        var name = await replicas.One.Client.StoreNewTable();

        var answer = await replicas.Other.Client.ProjectTowards(name);

        answer.Expect(200);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task Of_writes_that_race_to_replace_one_version_only_one_is_made(string engine)
    {
        var replicas = await pairs.On(engine);
        var name = await replicas.One.Client.StoreNewTable();

        var answers = await Race(replicas, name, ("If-Match", "\"1\""));

        int[] oneWinner = [200, .. Enumerable.Repeat(412, Racers - 1)];
        Assert.Equal(oneWinner, answers.Select(answer => answer.Status).Order());

        var current = await replicas.Other.Client.GetTable(name);
        Assert.Equal("\"2\"", current.ETag);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task Writes_that_race_with_no_precondition_each_get_a_version_of_their_own(string engine)
    {
        var replicas = await pairs.On(engine);
        var name = await replicas.One.Client.StoreNewTable();

        var answers = await Race(replicas, name);

        var versions = answers.Select(answer => answer.Expect(200).VersionWritten());
        Assert.Equal(Enumerable.Range(start: 2, count: Racers), versions.Order());
    }

    /// <summary>Writes all at once, half through each replica.</summary>
    private static Task<Answer[]> Race(Pair replicas, string name, params (string, string)[] headers)
    {
        Task<Answer> Write(int racer)
        {
            var replica = int.IsEvenInteger(racer) ? replicas.One : replicas.Other;
            return replica.Client.Put(name, source: $"{racer}", headers);
        }

        return Task.WhenAll(Enumerable.Range(0, Racers).Select(Write));
    }

    /// <param name="LogAtStart">What both had logged before any request.</param>
    public sealed record Pair(ServiceProcess One, ServiceProcess Other, string[] LogAtStart);

    /// <summary>An engine's pair is started when a test first asks for it.</summary>
    public sealed class PairOnEachEngine : IAsyncLifetime
    {
        private readonly Dictionary<string, Pair> pairs = [];
        private readonly List<TestDatabase> databases = [];

        public async Task<Pair> On(string engine)
        {
            if (!pairs.TryGetValue(engine, out var pair))
            {
                pair = await StartTogether(engine);
                pairs.Add(engine, pair);
            }
            return pair;
        }

        public Task InitializeAsync() => Task.CompletedTask;

        public async Task DisposeAsync()
        {
            foreach (var pair in pairs.Values)
            {
                await pair.One.DisposeAsync();
                await pair.Other.DisposeAsync();
            }

            foreach (var database in databases)
                database.Dispose();
        }

        private async Task<Pair> StartTogether(string engine)
        {
            var database = new TestDatabase(engine);
            databases.Add(database);

            var replicas = await Task.WhenAll(database.StartAsync(), database.StartAsync());
            string[] logAtStart = [.. replicas.SelectMany(replica => replica.Log)];
            return new Pair(replicas[0], replicas[1], logAtStart);
        }
    }
}
