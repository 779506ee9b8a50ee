using LifeTableApi.Documentation;
using LifeTableApi.FileInputs;
using LifeTableApi.Output;
using LifeTableApi.Problems;
using LifeTableApi.Requests;
using LifeTableApi.Results;

namespace LifeTableApi.Calculations;

/// <summary>
/// One calculation, as the plumbing sees it. A JSON request, a batch line and a table read from a file all reach it
/// through <see cref="RunAsync"/>. A feature derives from <see cref="Operation{TRequest, TResult}"/>, or from
/// <see cref="AsyncOperation{TRequest, TResult}"/> if its request refers to tables that may have to be fetched.
/// </summary>
internal abstract class Operation
{
    /// <summary>Under /api/v1.</summary>
    public abstract string Route { get; }

    /// <summary>The route as one word, for batches, examples and metrics.</summary>
    public virtual string Name => field ??= Route.Replace("life-tables/", "").Replace('/', '-');

    /// <summary>Its heading in Swagger UI, usually one of <see cref="Tags"/>.</summary>
    public abstract string Tag { get; }

    public abstract string Summary { get; }

    public abstract string Description { get; }

    public virtual Presentation Presentation => Presentation.Table;

    /// <summary>Null for a calculation whose batches come only as NDJSON.</summary>
    public virtual FileInput? FileInput => null;

    /// <summary>Any field can go in a batch's query. These are the ones that Swagger UI offers.</summary>
    public virtual IEnumerable<Parameter> BatchParameters => [];

    /// <summary>One request can be hundreds of tables' work, so a batch takes these one at a time.</summary>
    public virtual bool IsHeavy => false;

    public abstract Type RequestType { get; }

    public abstract Type ResultType { get; }

    private CostEstimate Estimate => field ??= new CostEstimate(RequestType);

    /// <summary>
    /// Roughly the bytes that a request's result and working take, by which it is admitted. The request is not yet
    /// checked. A heavy calculation overrides this if its size doesn't follow from its age, dates, years and regions.
    /// </summary>
    public virtual long CostOf(RequestBody request) => IsHeavy ? Estimate.Of(request) : 0;

    /// <summary>The rules that a request breaks.</summary>
    public abstract IEnumerable<Fault> FaultsOf(RequestBody request);

    /// <param name="shapeFaults">
    /// Found while reading the request, to be reported together with those of its rules.
    /// </param>
    public abstract ValueTask<ResultBody> RunAsync(
        RequestBody request,
        IReadOnlyList<Fault> shapeFaults,
        Workspace work
    );

    /// <summary>Refuses, before any work is done, an output that its results can't give.</summary>
    public void RequireSuitable(OutputOptions output)
    {
        if (output.Columns == ColumnChoice.SingleYearRatios && !Presentation.HasRatios)
            throw ProblemException.Invalid("columns", new CalculationMessages.NoRatiosToGive(Name));

        var isOwnSummary = output.Columns == ColumnChoice.Summary && Presentation.OwnSummary is not null;
        if (output.Columns is not null && !isOwnSummary && !Presentation.HasLifeExpectancy)
            throw ProblemException.Invalid("columns", new CalculationMessages.NoE0ToSummarise(Name));
    }
}
