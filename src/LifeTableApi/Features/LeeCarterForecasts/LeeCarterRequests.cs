using LifeTableApi.Domain.Tables;
using LifeTableApi.FileInputs;
using LifeTableApi.Hosting;
using LifeTableApi.Requests;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.LeeCarterForecasts;

internal abstract class LeeCarterSettingsValidator<T> : RequestValidator<T>
    where T : LeeCarterSettings
{
    protected static AgeGrid? CheckSettings(T request, Faults faults)
    {
        TableRequest.CheckRadix(request.Radix, faults);
        faults.Within("confidence", request.Confidence, Bounds.Confidence);
        var years = faults.List("years", request.Years, 3, Faults.MostDates, Bounds.Date)
            ? request.Years.Values()
            : [0];
        for (var i = 1; i < years.Length; i++)
        {
            if (years[i] < years[i - 1] + 0.01)
            {
                faults.Add(
                    $"years[{i}]",
                    $"is {years[i]}, after {years[i - 1]}. Years must rise.",
                    $"es {years[i]}, tras {years[i - 1]}. Los años deben crecer."
                );
            }
        }
        faults.List("dates", request.Dates, 1, Faults.MostDates, Bounds.Date with { Low = years[^1] });
        return faults.Ages("age", request.Age);
    }

    protected static void CheckSeries(T request, double?[]?[]? mx, double?[]? e0, AgeGrid? ages, Faults faults)
    {
        var years = request.Years?.Length is >= 3 and <= Faults.MostDates ? request.Years.Length : (int?)null;
        if (faults.HasLength("mx", mx, years ?? 3, years ?? Faults.MostDates))
        {
            for (var i = 0; i < mx.Length; i++)
                faults.Rates($"mx[{i}]", mx[i], ages, null);
        }
        if (e0 is not null)
        {
            faults.List(
                "e0",
                e0,
                request.Dates?.Length ?? 1,
                request.Dates?.Length ?? Faults.MostDates,
                Bounds.Expectancy
            );
        }
        faults.OnlyWith("e0", e0, ages?.FirstAge is null or 0, "age: [0, …]");
    }
}

internal sealed class LeeCarterValidator : LeeCarterSettingsValidator<LeeCarterRequest>
{
    protected override void Check(LeeCarterRequest request, Faults faults)
    {
        faults.Required("sex", request.Sex);
        CheckSeries(request, request.Mx, request.E0, CheckSettings(request, faults), faults);
    }
}

internal sealed class LeeCarterBySexValidator : LeeCarterSettingsValidator<LeeCarterBySexRequest>
{
    protected override void Check(LeeCarterBySexRequest request, Faults faults)
    {
        var ages = CheckSettings(request, faults);
        foreach (var (name, side) in new[] { ("male", request.Male), ("female", request.Female) })
        {
            if (faults.Required(name, side))
                CheckSeries(request, side.Mx, side.E0, ages, faults.Under(name));
        }
    }
}
