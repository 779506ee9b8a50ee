using LifeTableApi.Http;

namespace LifeTableApi.Batches;

/// <summary>The answers to a few items in a row: all as text, or all still to be written.</summary>
/// <param name="write">Null to keep them unwritten, as a large result is smaller than its text.</param>
internal sealed class AnswerChunk(Action<BatchAnswer, PooledBuffer>? write) : IDisposable
{
    // Holds the answers to a chunk of abridged tables without growing.
    private const int UsualBytes = 1 << 18;

    private PooledBuffer? text;

    public ReadOnlyMemory<byte> Text => text?.Written ?? default;

    public List<BatchAnswer> Unwritten { get; } = [];

    /// <summary>If it is set, gets every answer, written or not.</summary>
    public List<BatchAnswer>? Kept { get; init; }

    public int Results { get; private set; }

    public int Failures { get; private set; }

    public void Add(BatchAnswer answer)
    {
        Kept?.Add(answer);
        if (answer.Result is null)
            Failures++;
        else
            Results++;

        if (write is null)
        {
            Unwritten.Add(answer);
            return;
        }

        text ??= new PooledBuffer(UsualBytes);
        write(answer, text);
    }

    public void Dispose()
    {
        text?.Dispose();
        Unwritten.Clear();
    }
}
