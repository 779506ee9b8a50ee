namespace LifeTableApi.Storage;

/// <summary>What differs between database engines.</summary>
public interface IDatabase
{
    /// <summary>Where the data lives, with no secret in it.</summary>
    string Location { get; }

    /// <summary>True only where that can be told without connecting.</summary>
    bool IsKnownToExist => false;

    /// <summary>How many reads may run at once, beside one write.</summary>
    int ReadsAtOnce { get; }

    /// <summary>Does the work once, with a context of its own. No wait for the database holds a pool thread.</summary>
    Task<T> RunAsync<T>(Func<LifeTablesContext, Task<T>> work, CancellationToken cancellation);

    /// <summary>
    /// Creates the database if need be, and keeps other processes from migrating or seeding it until disposed.
    /// </summary>
    Task<IAsyncDisposable> LockForSetupAsync(CancellationToken cancellation);

    /// <summary>Whether this is the engine's way of saying that a row with the same key exists.</summary>
    bool IsDuplicateKey(Exception? fault);
}
