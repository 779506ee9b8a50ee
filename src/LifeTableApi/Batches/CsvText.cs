using LifeTableApi.Files.Writing;
using LifeTableApi.Http;
using LifeTableApi.Output;
using LifeTableApi.Results;

namespace LifeTableApi.Batches;

internal sealed class CsvText(CsvReport csv, ResultView view) : IBatchText
{
    public void WriteHeader(PooledBuffer buffer) => csv.WriteHeader(buffer);

    public void Write(BatchAnswer answer, PooledBuffer buffer)
    {
        foreach (var item in answer.Report(view))
            csv.Write(item, buffer);
    }

    public async Task StreamAsync(BatchAnswer answer, ClientStream client)
    {
        foreach (var piece in csv.Pieces(answer.Report(view)))
            await client.WriteAsync(piece);
    }

    public void WriteEnd(BatchEnd end, PooledBuffer buffer) => csv.Write(end.Row(), buffer);
}
