using System.Data.Common;
using System.Net.Sockets;

namespace LifeTableApi.Storage;

/// <summary>
/// The one way to the database: work gets a context of its own, writers take turns, and every failure of the database
/// surfaces as <see cref="StoreUnavailableException"/>.
/// </summary>
internal sealed class DatabaseGate(IDatabase database) : IDisposable
{
    /// <summary>Keeps writers from piling up without end behind a database that has stalled.</summary>
    private static readonly TimeSpan LongestWaitForTurn = TimeSpan.FromSeconds(8);

    // Writers take turns here, where waiting holds no thread. Those of other processes meet at the primary key.
    private readonly SemaphoreSlim turn = new(initialCount: 1);

    /// <summary>For reads, which wait for no one.</summary>
    public async Task<T> RunAsync<T>(Func<LifeTablesContext, Task<T>> work)
    {
        try
        {
            await using var context = database.Open();
            return await work(context);
        }
        catch (Exception fault) when (IsOutage(fault))
        {
            throw new StoreUnavailableException(fault);
        }
    }

    /// <summary>For writes, which go one at a time.</summary>
    public async Task<T> RunInTurnAsync<T>(Func<LifeTablesContext, Task<T>> work, CancellationToken cancellation)
    {
        var gotTurn = await turn.WaitAsync(LongestWaitForTurn, cancellation);
        if (!gotTurn)
        {
            var cause = new TimeoutException("Earlier writes are still waiting for the database.");
            throw new StoreUnavailableException(cause);
        }

        try
        {
            return await RunAsync(work);
        }
        finally
        {
            turn.Release();
        }
    }

    public void Dispose() => turn.Dispose();

    /// <summary>EF wraps the engine's exceptions, so causes are searched too. A cancellation is no outage.</summary>
    private static bool IsOutage(Exception? fault) =>
        fault switch
        {
            null or OperationCanceledException => false,
            DbException or IOException or UnauthorizedAccessException or TimeoutException or SocketException => true,
            _ => IsOutage(fault.InnerException),
        };
}
