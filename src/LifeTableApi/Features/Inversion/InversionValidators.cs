using LifeTableApi.Domain.Tables;
using LifeTableApi.Requests;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Inversion;

internal sealed class FromRatiosValidator : RequestValidator<FromRatiosRequest>
{
    protected override void Check(FromRatiosRequest request, Faults faults)
    {
        request.CheckSexAndRadix(faults);
        InversionRules.CheckRatios(request, faults);
    }
}

internal sealed class RatiosBySexValidator : RequestValidator<RatiosBySexRequest>
{
    protected override void Check(RatiosBySexRequest request, Faults faults)
    {
        TableRequest.CheckRadix(request.Radix, faults);
        if (faults.Required("male", request.Male))
            InversionRules.CheckRatios(request.For(Sex.Male), faults.Under("male"));
        if (faults.Required("female", request.Female))
            InversionRules.CheckRatios(request.For(Sex.Female), faults.Under("female"));
    }
}

internal sealed class FromPersonYearsValidator : RequestValidator<FromPersonYearsRequest>
{
    protected override void Check(FromPersonYearsRequest request, Faults faults)
    {
        request.CheckSexAndRadix(faults);
        var ages = faults.Ages("age", request.Age, fewest: 5);
        InversionRules.CheckOptions(request, ages, faults);
        var values = request.PersonYears;
        if (!faults.Column("nLx", values, ages, Bounds.Positive))
            return;

        // On another radix every ratio but the first would look right.
        var (most, first) = (ages!.Width(0) * request.RadixOrDefault, values[0]!.Value);
        if (first > 1.2 * most || first < 0.3 * most)
        {
            faults.Add(
                "nLx[0]",
                $"(age {ages[0]}) is {first}, but on a radix of {request.RadixOrDefault} it should be a little under {most}. Set radix to the l0 of these person-years.",
                $"(edad {ages[0]}) es {first}, pero con una raíz de {request.RadixOrDefault} debería ser algo menos de {most}. Fije radix en el l0 de estos años-persona."
            );
        }
        for (var i = 1; i < ages.Open; i++)
        {
            if (values[i] / ages.Width(i) > InversionRules.LargestRatio * values[i - 1] / ages.Width(i - 1))
            {
                faults.Add(
                    $"nLx[{i}]",
                    $"(age {ages[i]}) is {values[i]}, far above the {values[i - 1]} before it. Check both.",
                    $"(edad {ages[i]}) es {values[i]}, muy por encima del {values[i - 1]} anterior. Revise ambos."
                );
            }
        }
    }
}
