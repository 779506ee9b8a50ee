namespace LifeTableApi.Storage;

/// <summary>What differs between database engines.</summary>
public interface IDatabase
{
    /// <summary>Where the data lives, with no secret in it.</summary>
    string Location { get; }

    /// <summary>A context for one piece of work. The caller disposes of it.</summary>
    LifeTablesContext Open();

    /// <summary>
    /// Creates the database if need be, and keeps other processes from migrating or seeding it until disposed.
    /// </summary>
    Task<IAsyncDisposable> LockForSetupAsync(CancellationToken cancellation);

    /// <summary>Whether this is the engine's way of saying that a row with the same key exists.</summary>
    bool IsDuplicateKey(Exception? fault);
}
