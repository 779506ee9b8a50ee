using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Writing;
using LifeTableApi.Http;
using LifeTableApi.Problems;

namespace LifeTableApi.Batches;

/// <summary>A table of a batch that has no result.</summary>
/// <param name="Key">What tells this table from the others.</param>
/// <param name="Sex">Its sex; null if unknown.</param>
/// <param name="Error">Its problem.</param>
internal sealed record BatchFailure(
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] RowKey? Key,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] Sex? Sex,
    Problem Error
)
{
    /// <summary>For a sheet, which has one cell for all its faults and fixes.</summary>
    public ReportItem Report()
    {
        var message = Error.Detail;
        if (Error.Errors is { Count: > 1 } byField)
            message = string.Join(' ', byField.Values.SelectMany(faults => faults));
        foreach (var fix in Error.Fixes ?? [])
            message += $" [{fix.Query ?? fix.Label}]";

        Dictionary<string, double[]> noColumns = [];
        return new ReportItem(Key?.Pairs ?? [], Sex, noColumns)
        {
            Error = new ReportNote(Error.Code, Age: null, message),
        };
    }
}
