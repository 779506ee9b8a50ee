namespace LifeTableApi.Storage;

/// <summary>What differs between database engines.</summary>
public interface IDatabase
{
    /// <summary>Where the data lives, with no secret in it.</summary>
    string Location { get; }

    LifeTablesContext Open();

    /// <summary>Creates the database if need be, and keeps other processes from migrating or seeding it until disposed.</summary>
    Task<IAsyncDisposable> LockForSetupAsync(CancellationToken cancellation);

    bool IsDuplicateKey(Exception? fault);
}

/// <summary>The database is read-only, locked, gone or out of reach.</summary>
public sealed class StoreUnavailableException(Exception cause) : Exception(cause.GetBaseException().Message, cause);
