using FluentValidation;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Problems;
using LifeTableApi.Requests;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Calculations;

/// <summary>A calculation that is still described in the route table.</summary>
internal sealed record OperationEntry(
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

    public static OperationEntry Of<TRequest, TResult>(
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
    public static OperationEntry OfTables<TRequest, TResult>(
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

    public static implicit operator Operation(OperationEntry entry) => new Listed(entry);

    private sealed class Listed(OperationEntry entry) : Operation
    {
        public override string Route => entry.Route;
        public override string Name => entry.Name;
        public override string Tag => entry.Tag;
        public override string Summary => entry.Summary;
        public override string Description => entry.Description;
        public override Presentation Presentation { get; } =
            new() { Keys = entry.ReportKeys, Columns = entry.ReportColumns };
        public override bool IsHeavy => entry.IsHeavy;
        public override Type RequestType => entry.RequestType;
        public override Type ResultType => entry.ResultType;

        public override IEnumerable<Fault> FaultsOf(RequestBody request) =>
            entry
                .Validator.Validate(new ValidationContext<object>(request))
                .Errors.Select(failure => new Fault(failure.PropertyName, (Text)failure.CustomState));

        public override async ValueTask<ResultBody> RunAsync(
            RequestBody request,
            IReadOnlyList<Fault> shapeFaults,
            Workspace work
        )
        {
            entry.Validator.Require(request, shapeFaults);
            var result = await entry.Handle(request, work);
            work.Metrics.CountResult(Name);
            return result;
        }
    }
}
