using LifeTableApi.Domain.Messages;
using LifeTableApi.Http;
using LifeTableApi.Output;
using LifeTableApi.Problems;
using LifeTableApi.Uploads;

namespace LifeTableApi.Batches;

/// <summary>
/// A batch's query string: how to answer, how to read a file, and request fields that apply to every table.
/// </summary>
internal sealed class BatchQuery
{
    /// <summary>Throws every fault in it at once.</summary>
    public BatchQuery(HttpRequest request, Type requestType, IEnumerable<PartPair> pairs)
    {
        var query = new QueryReader(request);

        Output = OutputOptions.From(request, query);
        Item = query.Whole("item", low: 1);
        if (Output.Format == OutputFormat.Svg && Item is null)
            query.Refuse("format", new BatchMessages.ChartNeedsItem(Remedy.InQuery("item", "1")));

        Reading = new UploadOptions(request, query, pairs);
        Fields = new QueryFields(query, requestType);

        if (query.Faults.Count > 0)
            throw ProblemException.Invalid(query.Faults);
    }

    public OutputOptions Output { get; }

    /// <summary>The place, from 1, of the one table wanted.</summary>
    public int? Item { get; }

    public UploadOptions Reading { get; }

    public QueryFields Fields { get; }
}
