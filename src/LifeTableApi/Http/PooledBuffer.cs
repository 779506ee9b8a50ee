using System.Buffers;

namespace LifeTableApi.Http;

/// <summary>A growing buffer on the shared pool, so that large answers don't churn the large-object heap.</summary>
internal sealed class PooledBuffer(int capacity = 8192) : IBufferWriter<byte>, IDisposable
{
    private byte[] bytes = ArrayPool<byte>.Shared.Rent(capacity);
    private int length;

    public ReadOnlyMemory<byte> Written => bytes.AsMemory(0, length);

    public void Advance(int count) => length += count;

    public void Clear() => length = 0;

    public Memory<byte> GetMemory(int sizeHint = 0)
    {
        var room = bytes.Length - length;
        if (room < Math.Max(1, sizeHint))
            GrowTo(Math.Max(2 * bytes.Length, length + sizeHint));
        return bytes.AsMemory(length);
    }

    public Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;

    public void WriteJson(object value)
    {
        using var writer = new Utf8JsonWriter(this, Json.WriterOptions);
        JsonSerializer.Serialize(writer, value, value.GetType(), Json.Options);
    }

    public void Dispose()
    {
        if (bytes.Length > 0)
            ArrayPool<byte>.Shared.Return(bytes);
        bytes = [];
        length = 0;
    }

    private void GrowTo(int size)
    {
        var larger = ArrayPool<byte>.Shared.Rent(size);
        Written.CopyTo(larger);
        ArrayPool<byte>.Shared.Return(bytes);
        bytes = larger;
    }
}
