using LifeTableApi.Http;
using LifeTableApi.Output;

namespace LifeTableApi.Batches;

/// <summary>A format in which a batch is sent as it is worked out.</summary>
internal interface IBatchText
{
    void WriteHeader(PooledBuffer buffer);

    /// <summary>Is called from several threads at once.</summary>
    void Write(BatchAnswer answer, PooledBuffer buffer);

    /// <summary>The same text, a piece at a time.</summary>
    Task StreamAsync(BatchAnswer answer, ClientStream client);

    void WriteEnd(BatchEnd end, PooledBuffer buffer);
}
