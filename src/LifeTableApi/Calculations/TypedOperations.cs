using LifeTableApi.Problems;
using LifeTableApi.Requests;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Calculations;

/// <summary>A calculation that may wait, as for a stored table.</summary>
internal abstract class AsyncOperation<TRequest, TResult> : Operation
    where TRequest : RequestBody
    where TResult : ResultBody
{
    private readonly RequestRules<TRequest> rules;

    protected AsyncOperation() => rules = new RequestRules<TRequest>(Check);

    public sealed override Type RequestType => typeof(TRequest);

    public sealed override Type ResultType => typeof(TResult);

    public sealed override IEnumerable<Fault> FaultsOf(RequestBody request) => rules.FaultsOf((TRequest)request);

    public sealed override async ValueTask<ResultBody> RunAsync(
        RequestBody request,
        IReadOnlyList<Fault> shapeFaults,
        Workspace work
    )
    {
        rules.Require((TRequest)request, shapeFaults);
        var result = await CalculateAsync((TRequest)request, work);
        work.Metrics.CountResult(Name);
        return result;
    }

    /// <summary>Reports every rule that the request breaks. Any field may be missing.</summary>
    protected abstract void Check(TRequest request, Faults faults);

    /// <summary>
    /// Is given only a request that has passed <see cref="Check"/>, and is called from several threads at once.
    /// </summary>
    protected abstract ValueTask<TResult> CalculateAsync(TRequest request, Workspace work);
}

/// <summary>A calculation that waits for nothing.</summary>
internal abstract class Operation<TRequest, TResult> : AsyncOperation<TRequest, TResult>
    where TRequest : RequestBody
    where TResult : ResultBody
{
    /// <summary>Overridden where one option must wait after all, as for a stored standard.</summary>
    protected override ValueTask<TResult> CalculateAsync(TRequest request, Workspace work) =>
        new(Calculate(request, work));

    /// <inheritdoc cref="AsyncOperation{TRequest, TResult}.CalculateAsync"/>
    protected abstract TResult Calculate(TRequest request, Workspace work);
}
