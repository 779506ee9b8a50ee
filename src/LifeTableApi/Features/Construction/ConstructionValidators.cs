using LifeTableApi.Domain.Tables;
using LifeTableApi.FileInputs;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Construction;

internal abstract class ConstructionValidator<T> : RequestValidator<T>
    where T : ConstructionRequest
{
    protected sealed override void Check(T request, Faults faults)
    {
        request.CheckSexAndRadix(faults);
        var ages = faults.Ages("age", request.Age);
        Check(request, ages, faults);
        faults.Ax("ax", request.Ax, ages);
        faults.Within("closure.openAge", request.Closure?.OpenAge, new((ages?.FirstAge ?? 0) + 1, AgeGrid.OldestAge));

        if (
            request is OpenEndedRequest open
            && faults.Within("openEx", open.OpenEx, Bounds.Expectancy)
            && open.Ax is [.., { } last]
            && last != open.OpenEx
        )
        {
            faults.Add(
                "openEx",
                $"is {open.OpenEx}, but the last ax, which means the same, is {last}. Keep one.",
                $"es {open.OpenEx}, pero el último ax, que significa lo mismo, es {last}. Deje uno."
            );
        }
    }

    protected abstract void Check(T request, AgeGrid? ages, Faults faults);

    protected static double Per(double? per, Faults faults)
    {
        if (per is null or 1 or 1000 or 100_000)
            return per ?? 1;
        faults.Add("per", $"is {per}, but must be 1, 1000 or 100000.", $"es {per}, pero debe ser 1, 1000 o 100000.");
        return 100_000;
    }

    protected static void CheckQ0(double? q0, AgeGrid? ages, Faults faults)
    {
        faults.Within("q0", q0, Bounds.Share);
        faults.OnlyWith("q0", q0, ages?.SplitsInfants != false, "age: [0, 1, …]");
    }
}

internal sealed class FromRatesValidator : ConstructionValidator<FromRatesRequest>
{
    protected override void Check(FromRatesRequest request, AgeGrid? ages, Faults faults)
    {
        faults.Rates("mx", request.Mx, ages, Per(request.Per, faults));
        CheckQ0(request.Q0, ages, faults);
    }
}

internal sealed class FromProbabilitiesValidator : ConstructionValidator<FromProbabilitiesRequest>
{
    protected override void Check(FromProbabilitiesRequest request, AgeGrid? ages, Faults faults) =>
        faults.Probabilities(request.Qx, ages, Per(request.Per, faults));
}

internal sealed class FromSurvivorsValidator : ConstructionValidator<FromSurvivorsRequest>
{
    protected override void Check(FromSurvivorsRequest request, AgeGrid? ages, Faults faults) =>
        faults.Survivors("lx", request.Lx, ages);
}

internal sealed class FromCountsValidator : ConstructionValidator<FromCountsRequest>
{
    // From this age an empty group is merged into the open one, with a warning.
    private const int MayBeEmptyFrom = 65;

    protected override void Check(FromCountsRequest request, AgeGrid? ages, Faults faults)
    {
        var years = faults.Within("years", request.Years, new(0.01, 100)) ? request.Years!.Value : 1;
        faults.Within("unknownAgeDeaths", request.UnknownAgeDeaths, Bounds.Count);
        faults.Within("unknownAgePopulation", request.UnknownAgePopulation, Bounds.Count);
        faults.Within("completeness", request.Completeness, new(0.01, 2));
        faults.Within("confidence", request.Confidence, Bounds.Confidence);
        CheckQ0(request.Q0, ages, faults);

        var (deaths, people) = (request.Deaths, request.Population);
        if (
            !(
                faults.Column("deaths", deaths, ages, Bounds.Count)
                & faults.Column("population", people, ages, Bounds.Count)
            )
        )
        {
            return;
        }
        for (var i = 0; i < ages!.Count; i++)
        {
            if (people![i] == 0 && ages[i] < MayBeEmptyFrom)
            {
                faults.Add(
                    $"population[{i}]",
                    $"(age {ages[i]}) is 0, so the group has no rate. Merge it with a neighbour.",
                    $"(edad {ages[i]}) es 0, así que el grupo no tiene tasa. Únalo con uno vecino."
                );
            }
            else if (people[i] > 0 && deaths![i] > people[i] * years && ages[i] < MortalityRules.RatesBelowOneUntil)
            {
                faults.Add(
                    $"deaths[{i}]",
                    $"(age {ages[i]}) is {deaths[i]}, for a population of {people[i]}. Check years, and that the columns aren't swapped or in thousands.",
                    $"(edad {ages[i]}) es {deaths[i]}, para una población de {people[i]}. Revise years, y que las columnas no estén cambiadas ni en miles."
                );
            }
        }
    }
}
