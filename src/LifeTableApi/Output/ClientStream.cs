using LifeTableApi.Hosting;
using LifeTableApi.Http;

namespace LifeTableApi.Output;

/// <summary>
/// The body of a long answer. It drops a client that stops reading. The server's own minimum rate would take hours to,
/// since it credits the client with all that the sockets have buffered.
/// </summary>
internal sealed class ClientStream : Stream
{
    // The server copies what it is given, so it is given little at a time.
    private const int SliceBytes = 1 << 18;

    private readonly HttpContext http;
    private readonly TimeSpan patience;
    private readonly CancellationTokenSource stalled = new();
    private readonly CancellationTokenRegistration dropping;

    public ClientStream(HttpContext http)
    {
        this.http = http;
        patience = TimeSpan.FromSeconds(http.RequestServices.GetRequiredService<LimitSettings>().StalledClientSeconds);
        dropping = stalled.Token.Register(http.Abort);
    }

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    /// <summary>Never holds more of the text than one buffer.</summary>
    public Task WriteJsonAsync(object value) =>
        JsonSerializer.SerializeAsync(this, value, value.GetType(), Json.Options, http.RequestAborted);

    public override async ValueTask WriteAsync(
        ReadOnlyMemory<byte> buffer,
        CancellationToken cancellationToken = default
    )
    {
        for (var start = 0; start < buffer.Length; start += SliceBytes)
        {
            var slice = buffer.Slice(start, Math.Min(SliceBytes, buffer.Length - start));
            await SendAsync(slice);
        }
    }

    public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        WriteAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    /// <summary>Each write is sent as it is made.</summary>
    public override void Flush() { }

    public override Task FlushAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        dropping.Dispose();
        stalled.Dispose();
        base.Dispose(disposing);
    }

    /// <summary>
    /// The clock stops before the caller's threads are rejoined: the wait for them is not the client's.
    /// </summary>
    private async ValueTask SendAsync(ReadOnlyMemory<byte> slice)
    {
        stalled.CancelAfter(patience);
        await http.Response.Body.WriteAsync(slice, http.RequestAborted).ConfigureAwait(false);
        stalled.CancelAfter(Timeout.InfiniteTimeSpan);
    }
}
