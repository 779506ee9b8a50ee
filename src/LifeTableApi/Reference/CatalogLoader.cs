using LifeTableApi.Problems;
using LifeTableApi.Storage;

namespace LifeTableApi.Reference;

/// <summary>
/// Loads the catalog at start. Until then, or without a database, the service calculates from the figures compiled
/// into it.
/// </summary>
internal sealed partial class CatalogLoader(TableStore store, IDatabase database, ILogger<CatalogLoader> logger)
{
    private readonly Lazy<Catalog> compiled = new(() => new Catalog(BuiltInData.Published(), store));

    private volatile Catalog? loaded;

    /// <summary>The database is seeded from the compiled figures, so both give the same tables.</summary>
    public Catalog Catalog => loaded ?? compiled.Value;

    /// <summary>Ends once the database has been opened, or found to be out of use.</summary>
    public Task Loading { get; private set; } = Task.CompletedTask;

    /// <summary>What the service must wait for before it listens: a database that may yet have to be made.</summary>
    public Task Setup { get; private set; } = Task.CompletedTask;

    public void Start()
    {
        // Asked first, since loading makes the database.
        var mayBeNew = !database.IsKnownToExist;
        Loading = Task.Run(LoadAsync);
        if (mayBeNew)
            Setup = Loading;
    }

    private async Task LoadAsync()
    {
        LogLocation(database.Location);
        try
        {
            var stored = await store.OpenAsync(CancellationToken.None);
            loaded = new Catalog(stored, store);
        }
        catch (StoreUnavailableException outage)
        {
            Failures.LogOutage(logger, outage.Message);
        }
    }

    [LoggerMessage(LogLevel.Information, "Stored tables are in {Location}")]
    private partial void LogLocation(string location);
}
