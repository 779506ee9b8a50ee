using FluentValidation;
using LifeTableApi.Problems;
using LifeTableApi.Requests;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Calculations;

/// <summary>One calculation. A JSON request, a batch line and a table read from a file all reach it through <see cref="RunAsync"/>.</summary>
internal sealed record Operation(
    string Route,
    string Tag,
    string Summary,
    string Description,
    Type RequestType,
    Type ResultType,
    IValidator Validator,
    Func<RequestBody, Workspace, ValueTask<ResultBody>> Handle
)
{
    /// <summary>The route as one word, for batches, examples and metrics.</summary>
    public string Name { get; } = Route.Replace("life-tables/", "").Replace("projections/lee", "lee").Replace('/', '-');

    /// <summary>What tells apart the tables of one result, besides sex, on a sheet.</summary>
    public IReadOnlyList<string> ReportKeys { get; init; } = [];

    public IReadOnlyList<string> ReportColumns { get; init; } = LifeTableResult.ReportColumns;

    /// <summary>One request can be hundreds of tables' work, so a batch takes these one at a time.</summary>
    public bool IsHeavy { get; init; }

    public static Operation Of<TRequest, TResult>(
        string route,
        string tag,
        IValidator<TRequest> validator,
        Func<TRequest, Workspace, TResult> handle,
        string summary,
        string description
    )
        where TRequest : RequestBody
        where TResult : ResultBody =>
        new(route, tag, summary, description, typeof(TRequest), typeof(TResult), validator, (request, work) =>
            new(handle((TRequest)request, work))
        );

    /// <summary>For requests with table references, which may have to be fetched.</summary>
    public static Operation OfTables<TRequest, TResult>(
        string route,
        string tag,
        IValidator<TRequest> validator,
        Func<TRequest, Workspace, Task<TResult>> handle,
        string summary,
        string description
    )
        where TRequest : RequestBody
        where TResult : ResultBody =>
        new(route, tag, summary, description, typeof(TRequest), typeof(TResult), validator, async (request, work) =>
            await handle((TRequest)request, work)
        );

    /// <param name="shapeFaults">Found while reading the request, to be reported together with those of its rules.</param>
    public async ValueTask<ResultBody> RunAsync(RequestBody request, IReadOnlyList<Fault> shapeFaults, Workspace work)
    {
        Validator.Require(request, shapeFaults);
        var result = await Handle(request, work);
        work.Metrics.CountResult(Name);
        return result;
    }
}
