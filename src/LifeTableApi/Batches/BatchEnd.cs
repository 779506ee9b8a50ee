using LifeTableApi.Files.Writing;

namespace LifeTableApi.Batches;

/// <summary>The closing record, by which a client knows that no proxy or crash has cut the answer short.</summary>
/// <param name="Results">The items that gave a result.</param>
/// <param name="Failures">The errors that were sent.</param>
/// <param name="Complete">False if a fault in the file, which the last error names, left the rest unread.</param>
internal sealed record BatchEnd(long Results, long Failures, bool Complete)
{
    /// <summary>The option that asks for it, and its name in the answer.</summary>
    public const string Name = "end";

    /// <summary>The option's one value.</summary>
    public const string Counts = "counts";

    private string CompleteWord => Complete ? "true" : "false";

    /// <summary>A row that is empty but for its error column, so that any CSV reader takes it.</summary>
    public ReportItem Row()
    {
        var counts = $"results={Results} failures={Failures} complete={CompleteWord}";
        Dictionary<string, double[]> noColumns = [];
        return new ReportItem(Key: [], Sex: null, noColumns) { Error = new ReportNote(Name, Age: null, counts) };
    }
}
