using LifeTableApi.Domain.Tables;
using LifeTableApi.Reference;
using LifeTableApi.Storage;

namespace LifeTableApi.Tests;

/// <summary>How the lines of one batch fare when reads of a stored table fail.</summary>
public sealed class FailedLookupTests : IAsyncLifetime, IDisposable
{
    private readonly Scratch scratch = new();
    private readonly TableStore store;
    private readonly StoredTableLookup lookup;

    public FailedLookupTests()
    {
        store = new TableStore(new SqliteDatabase(scratch.ConnectionString));
        lookup = new StoredTableLookup(new Catalog(BuiltInData.Published(), store), CancellationToken.None);
    }

    public Task InitializeAsync()
    {
        var table = BuiltInData.Published().Tables[0].ToTable();
        return store.WriteAsync("ours", Sex.Male, table, source: null, precondition: _ => true, CancellationToken.None);
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose()
    {
        store.Dispose();
        scratch.Dispose();
    }

    [Fact]
    public async Task One_failed_read_does_not_fail_the_next_line()
    {
        await FailReads(count: 1);

        var found = await FindOurs();

        Assert.Equal(1, found?.Version);
    }

    [Fact]
    public async Task After_three_failed_reads_the_next_line_fails_without_asking_the_database()
    {
        await FailReads(count: 3);

        await Assert.ThrowsAsync<StoreUnavailableException>(FindOurs);
    }

    [Fact]
    public async Task Failed_reads_leave_the_built_in_tables_usable()
    {
        await FailReads(count: 3);

        var found = await lookup.FindAsync(BuiltInData.Celade, Sex.Male, version: null);

        Assert.NotNull(found);
    }

    private Task<TableVersion?> FindOurs() => lookup.FindAsync("ours", Sex.Male, version: null);

    /// <summary>The database is sound again afterwards.</summary>
    private async Task FailReads(int count)
    {
        var away = scratch.File("away.db");
        File.Move(scratch.Database, away);
        for (var i = 0; i < count; i++)
            await Assert.ThrowsAsync<StoreUnavailableException>(FindOurs);
        File.Move(away, scratch.Database);
    }
}
