using System.Threading.RateLimiting;
using LifeTableApi.Problems;

namespace LifeTableApi.Admission;

/// <summary>
/// Bytes that work reserves before it starts, in order of arrival. Work that needs more than all of them runs alone.
/// </summary>
internal sealed class MemoryBudget : IDisposable
{
    // The limiter counts in an int, as it does the sum of all that waits.
    private const long BytesInPermit = 1 << 18;

    private readonly ConcurrencyLimiter limiter;
    private readonly int permits;

    public MemoryBudget(long bytes)
    {
        Bytes = bytes;
        permits = (int)Math.Max(1, bytes / BytesInPermit);
        limiter = new(new ConcurrencyLimiterOptions { PermitLimit = permits, QueueLimit = int.MaxValue });
    }

    public long Bytes { get; }

    /// <summary>Refuses with a 429 if the bytes are not free in time. To dispose of the result frees them.</summary>
    public async Task<IDisposable> ReserveAsync(long bytes, TimeSpan longestWait, CancellationToken cancellation)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        patience.CancelAfter(longestWait);

        var wanted = (int)Math.Clamp(bytes / BytesInPermit + 1, 1, permits);
        try
        {
            var lease = await limiter.AcquireAsync(wanted, patience.Token);
            return lease.IsAcquired ? lease : throw Busy();
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw Busy();
        }
    }

    public void Dispose() => limiter.Dispose();

    private static ProblemException Busy() => new(ProblemCode.TooManyRequests, new AdmissionMessages.MemoryInUse());
}
