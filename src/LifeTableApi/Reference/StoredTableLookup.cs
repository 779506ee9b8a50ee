using LifeTableApi.Domain.Tables;
using LifeTableApi.Storage;
using TableKey = (string Name, LifeTableApi.Domain.Tables.Sex Sex, int? Version);

namespace LifeTableApi.Reference;

/// <summary>
/// Finds stored tables for one request. What is found is remembered, so that a whole batch sees one version of each.
/// A read that fails is made again for the next line.
/// </summary>
internal sealed class StoredTableLookup(Catalog catalog, CancellationToken cancellation)
{
    // Bounds the memory of a batch that names another table on every line.
    private const int MostRemembered = 10_000;

    // In a lasting outage lines fail at once for a while, or each of thousands would wait out its own time-out.
    private const int FailuresBeforePause = 3;
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(5);

    private readonly Lock guard = new();
    private readonly Dictionary<TableKey, Task<TableVersion?>> reads = [];
    private int failuresInARow;
    private Failure? lastFailure;

    /// <param name="version">Null for the current one.</param>
    public Task<TableVersion?> FindAsync(string name, Sex sex, int? version)
    {
        if (catalog.IsBuiltIn(name))
            return catalog.FindAsync(name, sex, version, cancellation);

        TableKey key = (name, sex, version);
        lock (guard)
        {
            if (reads.TryGetValue(key, out var earlier) && !earlier.IsFaulted)
                return earlier;

            if (failuresInARow >= FailuresBeforePause && lastFailure is { IsRecent: true })
                throw new StoreUnavailableException(lastFailure.Outage);

            if (reads.Count >= MostRemembered)
                reads.Clear();

            var read = ReadAsync(key);
            reads[key] = read;
            return read;
        }
    }

    private async Task<TableVersion?> ReadAsync(TableKey key)
    {
        try
        {
            var found = await catalog.FindAsync(key.Name, key.Sex, key.Version, cancellation);
            lock (guard)
                failuresInARow = 0;
            return found;
        }
        catch (StoreUnavailableException outage)
        {
            lock (guard)
            {
                failuresInARow++;
                lastFailure = new Failure(outage, TimeProvider.System.GetTimestamp());
            }
            throw;
        }
    }

    private sealed record Failure(StoreUnavailableException Outage, long Timestamp)
    {
        public bool IsRecent => TimeProvider.System.GetElapsedTime(Timestamp) < Pause;
    }
}
