using System.Data.Common;
using System.Net.Sockets;

namespace LifeTableApi.Storage;

/// <summary>
/// The one way to the database: readers and writers wait their turn, and every failure of the database surfaces as
/// <see cref="StoreUnavailableException"/>.
/// </summary>
internal sealed class DatabaseGate(IDatabase database) : IDisposable
{
    /// <summary>Keeps requests from piling up without end behind a database that has stalled.</summary>
    private static readonly TimeSpan LongestWaitForTurn = TimeSpan.FromSeconds(8);

    // Waiting here holds no thread. The writers of other processes meet ours at the primary key.
    private readonly SemaphoreSlim writers = new(initialCount: 1);
    private readonly SemaphoreSlim readers = new(database.ReadsAtOnce);

    /// <summary>For reads, which go several at a time and never queue behind writes.</summary>
    public Task<T> ReadAsync<T>(Func<LifeTablesContext, Task<T>> work, CancellationToken cancellation) =>
        RunAmongAsync(readers, work, cancellation);

    /// <summary>For writes, which go one at a time.</summary>
    public Task<T> RunInTurnAsync<T>(Func<LifeTablesContext, Task<T>> work, CancellationToken cancellation) =>
        RunAmongAsync(writers, work, cancellation);

    public void Dispose()
    {
        writers.Dispose();
        readers.Dispose();
    }

    private async Task<T> RunAmongAsync<T>(
        SemaphoreSlim turns,
        Func<LifeTablesContext, Task<T>> work,
        CancellationToken cancellation
    )
    {
        var gotTurn = await turns.WaitAsync(LongestWaitForTurn, cancellation);
        if (!gotTurn)
        {
            var cause = new TimeoutException("Earlier requests are still waiting for the database.");
            throw new StoreUnavailableException(cause);
        }

        try
        {
            return await database.RunAsync(work, cancellation);
        }
        catch (Exception fault) when (IsOutage(fault))
        {
            throw new StoreUnavailableException(fault);
        }
        finally
        {
            turns.Release();
        }
    }

    /// <summary>EF wraps the engine's exceptions, so causes are searched too. A cancellation is no outage.</summary>
    private static bool IsOutage(Exception? fault) =>
        fault switch
        {
            null or OperationCanceledException => false,
            DbException or IOException or UnauthorizedAccessException or TimeoutException or SocketException => true,
            _ => IsOutage(fault.InnerException),
        };
}
