using FluentValidation;
using FluentValidation.Results;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Problems;

namespace LifeTableApi.Validation;

/// <summary>
/// Most rules here compare a column with the ages beside it and answer in two languages, which property rules can't
/// express. So each validator states its rules against <see cref="Faults"/>, inside one custom rule.
/// </summary>
internal abstract class RequestValidator<T> : AbstractValidator<T>
{
    protected RequestValidator() =>
        RuleFor(request => request)
            .Custom(
                (request, context) =>
                    Check(
                        request,
                        new(fault =>
                            context.AddFailure(
                                new ValidationFailure(fault.Path, fault.Path) { CustomState = fault.Message }
                            )
                        )
                    )
            );

    protected abstract void Check(T request, Faults faults);
}

internal static class Validators
{
    /// <summary>Throws every fault at once. A field that was unreadable is not reported again as missing.</summary>
    public static void Require(this IValidator validator, object request, IReadOnlyList<Fault> shapeFaults)
    {
        var failures = validator.Validate(new ValidationContext<object>(request)).Errors;
        if (failures.Count + shapeFaults.Count == 0)
            return;
        var unreadable = shapeFaults.Select(fault => fault.Path).ToHashSet();
        throw ProblemException.Invalid([
            .. shapeFaults
                .Concat(
                    failures
                        .Where(failure => !unreadable.Contains(failure.PropertyName))
                        .Select(failure => new Fault(failure.PropertyName, (Text)failure.CustomState))
                )
                .Take(Fault.MostListed),
        ]);
    }
}
