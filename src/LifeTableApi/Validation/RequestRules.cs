using FluentValidation;
using FluentValidation.Results;
using LifeTableApi.Problems;

namespace LifeTableApi.Validation;

/// <summary>
/// A request's rules. Most compare a column with the ages beside it and answer in several languages, which property
/// rules can't express. So they are stated against <see cref="Faults"/>, inside one custom rule.
/// </summary>
internal sealed class RequestRules<T> : AbstractValidator<T>
{
    private readonly Action<T, Faults> check;

    public RequestRules(Action<T, Faults> check)
    {
        this.check = check;
        RuleFor(request => request).Custom((request, context) => check(request, ReportingTo(context)));
    }

    public IEnumerable<Fault> FaultsOf(T request) =>
        Validate(request).Errors.Select(failure => (Fault)failure.CustomState);

    /// <summary>Throws every fault at once. A field that was unreadable is not reported again as missing.</summary>
    /// <param name="shapeFaults">Those found while the request was read.</param>
    public void Require(T request, IReadOnlyList<Fault> shapeFaults)
    {
        if (shapeFaults.Count > 0 || !IsSound(request))
            throw ProblemException.Invalid(Merge(shapeFaults, FaultsOf(request)));
    }

    /// <summary>Without the validator's own bookkeeping, which costs a batch more than the rules do.</summary>
    private bool IsSound(T request)
    {
        var isSound = true;
        check(request, new Faults(_ => isSound = false));
        return isSound;
    }

    private static Faults ReportingTo(ValidationContext<T> context) =>
        new(fault => context.AddFailure(new ValidationFailure(fault.Path, fault.Path) { CustomState = fault }));

    private static Fault[] Merge(IReadOnlyList<Fault> shapeFaults, IEnumerable<Fault> ruleFaults)
    {
        var unreadable = shapeFaults.Select(fault => fault.Path).ToHashSet();
        var others = ruleFaults.Where(fault => !unreadable.Contains(fault.Path));
        return [.. shapeFaults.Concat(others).Take(Fault.MostListed)];
    }
}
