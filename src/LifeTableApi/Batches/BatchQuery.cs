using LifeTableApi.Calculations;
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
    public const string Echo = "echo";
    public const string EchoOfRequest = "request";

    /// <summary>Throws every fault in it at once.</summary>
    public BatchQuery(HttpRequest request, Operation operation, IEnumerable<PartPair> pairs)
    {
        var query = new QueryReader(request);

        Output = OutputOptions.From(request, query);
        Item = query.Whole("item", low: 1);
        if (Output.Format == OutputFormat.Svg && Item is null)
            query.Refuse("format", new BatchMessages.ChartNeedsItem(Remedy.InQuery("item", "1")));

        WantsEnd = query.Has(BatchEnd.Name, onlyValue: BatchEnd.Counts);
        if (WantsEnd && (Item is not null || Output.Format == OutputFormat.Xlsx))
            query.Refuse(BatchEnd.Name, new BatchMessages.EndNeedsLines());

        WantsEcho = query.Has(Echo, onlyValue: EchoOfRequest);
        var givesWholeResults = Output.Format == OutputFormat.Json && Output.Columns is null;
        if (WantsEcho && !givesWholeResults)
            query.Refuse(Echo, new BatchMessages.EchoNeedsResults());

        Reading = new UploadOptions(request, query, pairs, readsPer: operation.FileInput?.ReadsPer == true);
        Fields = new QueryFields(query, operation.RequestType);

        if (query.Faults.Count > 0)
            throw ProblemException.Invalid(query.Faults);
    }

    public OutputOptions Output { get; }

    /// <summary>The place, from 1, of the one table wanted.</summary>
    public int? Item { get; }

    /// <summary>Whether the answer closes with a <see cref="BatchEnd"/>.</summary>
    public bool WantsEnd { get; }

    /// <summary>Whether each result carries the route and the request that give it.</summary>
    public bool WantsEcho { get; }

    public UploadOptions Reading { get; }

    public QueryFields Fields { get; }
}
