using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Requests;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.LeeCarterForecasts;

/// <summary>What a Lee-Carter forecast needs besides its rates.</summary>
internal abstract record LeeCarterSettings : RequestBody
{
    /// <summary>Each group's lower bound in years, abridged or single-year. The last group is open.</summary>
    [Required]
    public int?[]? Age { get; init; }

    /// <summary>The date of each row of rates, as rising decimal years: from 3 to 500, at any spacing.</summary>
    [Required]
    public double?[]? Years { get; init; }

    /// <summary>Up to 500 dates to forecast, as decimal years from the last of years on.</summary>
    [Required]
    public double?[]? Dates { get; init; }

    /// <summary>The probability that each prediction interval is meant to cover. The default is 0.95.</summary>
    public double? Confidence { get; init; }

    /// <summary>The rates to start from. The default is observed.</summary>
    public JumpOff? JumpOff { get; init; }

    /// <summary>The rule for ax after early childhood. The default is greville.</summary>
    public AxRule? AxRule { get; init; }

    /// <summary>The rule for ax at ages 0 and 1–4. The default is coale-demeny.</summary>
    public InfantRule? InfantRule { get; init; }

    /// <summary>Survivors at the first age, in persons. The default is 100000.</summary>
    public double? Radix { get; init; }
}

/// <summary>A Lee-Carter forecast of one population.</summary>
internal sealed record LeeCarterRequest : LeeCarterSettings
{
    /// <summary>The population described.</summary>
    [Required]
    public Sex? Sex { get; init; }

    /// <summary>Death rates per person-year: a row for each of years, with a value for each age.</summary>
    [Required]
    public double?[]?[]? Mx { get; init; }

    /// <summary>Life expectancies to follow in place of the trend, in years: one for each date.</summary>
    public double?[]? E0 { get; init; }
}

/// <summary>A coherent Lee-Carter forecast of both sexes.</summary>
internal sealed record LeeCarterBySexRequest : LeeCarterSettings
{
    /// <summary>The male rates.</summary>
    [Required]
    public RatesOfSex? Male { get; init; }

    /// <summary>The female rates.</summary>
    [Required]
    public RatesOfSex? Female { get; init; }
}

/// <summary>One sex's series of rates.</summary>
internal sealed record RatesOfSex
{
    /// <summary>Death rates per person-year: a row for each of years, with a value for each age.</summary>
    [Required]
    public double?[]?[]? Mx { get; init; }

    /// <summary>Life expectancies to follow in place of the trend, in years: one for each date.</summary>
    public double?[]? E0 { get; init; }
}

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
