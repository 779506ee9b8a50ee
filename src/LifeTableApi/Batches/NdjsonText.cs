using System.Buffers;
using LifeTableApi.Http;
using LifeTableApi.Output;
using LifeTableApi.Results;

namespace LifeTableApi.Batches;

internal sealed class NdjsonText(ResultView view) : IBatchText
{
    private static readonly byte[] LineEnd = [(byte)'\n'];

    public void WriteHeader(PooledBuffer buffer) { }

    public void Write(BatchAnswer answer, PooledBuffer buffer) => answer.WriteNdjson(buffer, view);

    public async Task StreamAsync(BatchAnswer answer, ClientStream client)
    {
        if (answer.Result is { } result && !view.HasOneRowPerTable)
        {
            await client.WriteJsonAsync(result);
            await client.WriteAsync(LineEnd);
            return;
        }

        using var shortLines = new PooledBuffer();
        Write(answer, shortLines);
        await client.WriteAsync(shortLines.Written);
    }

    public void WriteEnd(BatchEnd end, PooledBuffer buffer)
    {
        buffer.WriteJson(new ClosingLine(end));
        buffer.Write(LineEnd);
    }

    private sealed record ClosingLine(BatchEnd End);
}
