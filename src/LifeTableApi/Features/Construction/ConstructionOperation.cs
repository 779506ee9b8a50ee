using LifeTableApi.Calculations;
using LifeTableApi.Documentation;
using LifeTableApi.Domain.Closing;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Results;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Construction;

/// <summary>
/// What Robles's four ways to a table have in common: their rules, and the closing of the oldest ages.
/// </summary>
internal abstract class ConstructionOperation<TRequest> : Operation<TRequest, LifeTableResult>
    where TRequest : ConstructionRequest
{
    private const double LargestUnit = 100_000;

    public override string Tag => Tags.Build;

    public override IEnumerable<Parameter> BatchParameters =>
        [
            new("per", "The unit of rates or probabilities: 1, 1000 or 100000. By default, a unit in the heading.")
            {
                IsWholeNumber = true,
            },
            new("axRule", "The rule for ax after early childhood.") { Values = Words.All(typeof(AxRule)) },
            new("closure.law", "How to close the oldest ages. automatic is the most accurate.")
            {
                Values = Words.All(typeof(ClosureLaw)),
            },
        ];

    protected sealed override void Check(TRequest request, Faults faults)
    {
        request.CheckSexAndRadix(faults);
        var ages = faults.Ages("age", request.Age);
        CheckMortality(request, ages, faults);
        faults.Ax("ax", request.Ax, ages);

        var afterFirstAge = Bounds.Age with { Low = (ages?.FirstAge ?? 0) + 1 };
        faults.Within("closure.openAge", request.Closure?.OpenAge, afterFirstAge);

        if (request is OpenEndedRequest openEnded)
            CheckOpenEx(openEnded, faults);
    }

    /// <summary>The rules of the fields that only this way has.</summary>
    /// <param name="ages">Null if they are faulty.</param>
    protected abstract void CheckMortality(TRequest request, AgeGrid? ages, Faults faults);

    /// <summary>
    /// The unit to check the values in. For a faulty one that is the largest, which adds the fewest faults.
    /// </summary>
    protected static double CheckUnit(double? per, Faults faults)
    {
        if (per is null or 1 or 1000 or LargestUnit)
            return per ?? 1;

        faults.Add(new ConstructionMessages.UnitUnknown("per", per));
        return LargestUnit;
    }

    protected static void CheckQ0(double? q0, AgeGrid? ages, Faults faults)
    {
        faults.Within("q0", q0, Bounds.Share);
        faults.OnlyWith("q0", q0, applies: ages is null || ages.SplitsInfants, AgeSketches.InfantsApart);
    }

    /// <param name="evidence">What the request's column says of the open group. A given expectancy outranks it.</param>
    protected static ClosedTable Close(
        LifeTable table,
        TRequest request,
        WarningLog warnings,
        OpenGroupEvidence? evidence = null
    )
    {
        evidence ??= new OpenGroupEvidence(OpenGroupData.None);
        if (request.GivesOpenExAt(table.Ages))
            evidence = evidence with { Data = OpenGroupData.Expectancy };

        return Closure.Close(table, evidence, request.Closure?.Law, request.Closure?.OpenAge, warnings);
    }

    /// <summary>
    /// For qx or lx. Where everyone dies before the last age given, the open group's length of life is known, and no
    /// estimate replaces it.
    /// </summary>
    protected static ClosedTable CloseUnlessExtinct(LifeTable table, TRequest request, WarningLog warnings)
    {
        var diedOut = table.Ages.Count < request.Age!.Length;
        if (!diedOut)
            return Close(table, request, warnings);

        return request.Closure is null
            ? new ClosedTable(table, Fit: null, ExpectancyChange: 0)
            : Close(table, request, warnings, new OpenGroupEvidence(OpenGroupData.Expectancy));
    }

    private static void CheckOpenEx(OpenEndedRequest request, Faults faults)
    {
        if (!faults.Within("openEx", request.OpenEx, Bounds.Expectancy))
            return;

        if (request.Ax is [.., { } lastAx] && lastAx != request.OpenEx)
            faults.Add(new ConstructionMessages.OpenExDiffersFromAx("openEx", request.OpenEx, lastAx));
    }
}
