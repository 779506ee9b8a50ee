using LifeTableApi.Problems;
using LifeTableApi.Storage;

namespace LifeTableApi.Reference;

/// <summary>
/// Loads the catalog at start. Without a database the service still calculates, from the figures compiled into it.
/// </summary>
internal sealed partial class CatalogLoader(TableStore store, IDatabase database, ILogger<CatalogLoader> logger)
{
    public Catalog Catalog
    {
        get => field ?? throw new InvalidOperationException("The catalog is loaded before the service starts.");
        private set;
    }

    public async Task LoadAsync()
    {
        LogLocation(database.Location);
        try
        {
            var stored = await store.OpenAsync(CancellationToken.None);
            Catalog = new Catalog(stored, store);
        }
        catch (StoreUnavailableException outage)
        {
            Failures.LogOutage(logger, outage.Message);
            Catalog = new Catalog(BuiltInData.Published(), store);
        }
    }

    [LoggerMessage(LogLevel.Information, "Stored tables are in {Location}")]
    private partial void LogLocation(string location);
}
