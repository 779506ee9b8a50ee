using LifeTableApi.Uploads;

namespace LifeTableApi.Batches;

/// <summary>
/// Among a request's features, a caller within the process, such as the command line. It gives the files in place of a
/// body, and is told of each answer, whatever the format in which that is written.
/// </summary>
internal interface ILocalCaller
{
    Task SupplyAsync(Upload upload);

    /// <param name="reopen">Reads the whole upload again, and can do so while the batch runs.</param>
    void Opened(BatchPlan plan, Func<BatchPlan> reopen);

    /// <summary>In the order of the input, and one at a time.</summary>
    void Answered(BatchAnswer answer);
}
