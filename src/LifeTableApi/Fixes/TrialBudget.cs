using System.Diagnostics;

namespace LifeTableApi.Fixes;

/// <summary>What one request may spend on trying fixes, over all of its failing tables.</summary>
internal sealed class TrialBudget(long uploadBytes)
{
    // Enough for three options in a row on a small file, and for one try on a file of this many bytes.
    public const int MostReadings = 60;
    private const long MostBytes = 64 << 20;

    private static readonly TimeSpan MostTime = TimeSpan.FromSeconds(10);

    private readonly Stopwatch spent = new();
    private int readings;

    public bool IsSpent =>
        readings >= MostReadings || (readings + 1) * uploadBytes > MostBytes || spent.Elapsed >= MostTime;

    /// <summary>Reads the upload once more. Null if nothing is left, or if the time runs out on the way.</summary>
    public T? Spend<T>(Func<CancellationToken, T?> read, CancellationToken cancellation)
        where T : class
    {
        if (IsSpent)
            return null;

        readings++;
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(MostTime - spent.Elapsed);
        spent.Start();
        try
        {
            return read(deadline.Token);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return null;
        }
        finally
        {
            spent.Stop();
        }
    }
}
