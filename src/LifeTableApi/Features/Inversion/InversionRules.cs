using LifeTableApi.Domain.Tables;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Inversion;

internal static class InversionRules
{
    /// <summary>Censuses give ratios above 1. One above this is a percentage or a slip.</summary>
    public const double LargestRatio = 3;

    private const int FewestRatios = 4,
        MostRatios = AgeGrid.OldestAge / 5 - 1;

    public static void CheckRatios(FromRatiosRequest request, Faults faults) =>
        CheckOptions(
            request,
            faults.Required("survivalRatios", request.SurvivalRatios)
                ? Groups(request.SurvivalRatios, faults.Under("survivalRatios"))
                : null,
            faults
        );

    public static void CheckOptions(InversionRequest request, AgeGrid? groups, Faults faults)
    {
        var method = request.MethodOrDefault;
        faults.OnlyWith("l5", request.L5, method != InversionMethod.Smooth, "method: moya, lerda");
        faults.OnlyWith("precision", request.Precision, method == InversionMethod.Smooth, "method: smooth");
        faults.OnlyWith("ax", request.Ax, method == InversionMethod.Lerda, "method: lerda");
        faults.OnlyWith("growthRate", request.GrowthRate, method == InversionMethod.Lerda, "method: lerda");
        faults.OnlyWith("formula", request.Formula, method == InversionMethod.Lerda, "method: lerda");
        faults.Within("l5", request.L5, Bounds.Positive);
        faults.Within("precision", request.Precision, new(0, 0.5));
        faults.Within("infantFactors.f0", request.InfantFactors?.F0, Bounds.Share);
        faults.Within("infantFactors.f1", request.InfantFactors?.F1, Bounds.Between(0, 4));
        faults.Ax("ax", request.Ax, groups);
        if (groups is null)
            return;

        // Person-years that already split 0 and 1–4 leave only f0 to choose, and smooth estimates that.
        var splitsHere = groups.Ages is [0, 5, ..];
        faults.OnlyWith("infantFactors.f1", request.InfantFactors?.F1, splitsHere, "age: [0, 5, …]");
        faults.OnlyWith(
            "infantFactors.f0",
            request.InfantFactors?.F0,
            splitsHere
                || (groups.SplitsInfants && method != InversionMethod.Smooth && request.Ax is not [not null, ..]),
            "age: [0, 5, …]"
        );
        faults.OnlyWith("l5", request.L5, groups.IndexOf(5) > 0, "age: [0, …, 5, …]");
        if (
            request.L5 is not null
            && groups.IndexOf(5) is > 0 and var next
            && request.Ax?.ElementAtOrDefault(next - 1) is { } ax
        )
        {
            faults.Add(
                "l5",
                $"and ax[{next - 1}] = {ax} each fix survivors to age 5. Keep one.",
                $"y ax[{next - 1}] = {ax} fijan ambos los sobrevivientes a los 5 años. Deje uno."
            );
        }

        var growth = new Bounds(-0.2, 0.2);
        if (request.GrowthRate is { IsSingle: true } single)
        {
            faults.Within("growthRate", single.Values[0], growth);
        }
        else if (
            request.GrowthRate is { Values: var rates }
            && faults.HasLength("growthRate", rates, groups.Open, groups.Count)
        )
        {
            faults.Column("growthRate", [.. rates[..groups.Open], rates[^1] ?? 0], groups, growth);
        }
    }

    /// <summary>The five-year groups that the ratios describe; null if their number is faulty.</summary>
    private static AgeGrid? Groups(RatiosInput input, Faults faults)
    {
        var ratio = new Bounds(0, LargestRatio, OpenLow: true);
        if (faults.Required("birth", input.Birth) && !ratio.Contain(input.Birth.Value))
        {
            faults.Add(
                "birth",
                $"(age 0) is {input.Birth}, but must be {ratio.Rule}.",
                $"(edad 0) es {input.Birth}, pero debe ser {ratio.Rule}."
            );
        }

        var openFrom = 5 * input.Ratios?.Length;
        if (faults.Required("open", input.Open) && !Bounds.Share.Contain(input.Open.Value))
        {
            faults.Add(
                "open",
                $"(age {openFrom}+) is {input.Open}, but T(x+5) / T(x) must be above 0 and below 1.",
                $"(edad {openFrom}+) es {input.Open}, pero T(x+5) / T(x) debe ser mayor que 0 y menor que 1."
            );
        }

        if (!faults.Required("ratios", input.Ratios))
            return null;
        if (input.Ratios.Length is < FewestRatios or > MostRatios)
        {
            faults.Add(
                "ratios",
                $"has {input.Ratios.Length} values, so the open group would start at age {openFrom + 5}. Give {FewestRatios} to {MostRatios}, for an open age from 25 to 130.",
                $"tiene {input.Ratios.Length} valores, así que el grupo abierto empezaría a la edad {openFrom + 5}. Indique de {FewestRatios} a {MostRatios}, para una edad abierta de 25 a 130."
            );
            return null;
        }

        var starts = AgeGrid.FiveYear(openFrom!.Value - 5);
        faults.Column("ratios", input.Ratios, starts, ratio);
        if (input.Age is not null && !input.Age.SequenceEqual(starts.Ages.Select(age => (int?)age)))
        {
            faults.Add(
                "age",
                $"must be 0, 5, 10… {starts.OpenAge}: one for each ratio.",
                $"debe ser 0, 5, 10… {starts.OpenAge}: una por cada relación."
            );
        }
        if (input.OpenFrom is not null && input.OpenFrom != openFrom)
        {
            faults.Add(
                "openFrom",
                $"is {input.OpenFrom}, but {input.Ratios.Length} ratios end at {openFrom}.",
                $"es {input.OpenFrom}, pero {input.Ratios.Length} relaciones terminan en {openFrom}."
            );
        }
        return AgeGrid.FiveYear(openFrom.Value + 5);
    }
}
