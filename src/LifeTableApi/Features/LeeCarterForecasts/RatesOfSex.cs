using LifeTableApi.Domain.Projection;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.LeeCarterForecasts;

/// <summary>One sex's series of rates.</summary>
internal sealed record RatesOfSex
{
    /// <summary>Death rates per person-year: a row for each of years, with a value for each age.</summary>
    [Required]
    public double?[]?[]? Mx { get; init; }

    /// <summary>Life expectancies to follow in place of the trend, in years: one for each date.</summary>
    public double?[]? E0 { get; init; }

    public RateSeries ToSeries(Sex sex) => new(sex, [.. Mx!.Select(rates => rates.Values())], E0?.Values());
}
