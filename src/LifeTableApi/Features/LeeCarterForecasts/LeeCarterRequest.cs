using LifeTableApi.Domain.Tables;
using LifeTableApi.Requests;

namespace LifeTableApi.Features.LeeCarterForecasts;

/// <summary>A Lee-Carter forecast of one population.</summary>
internal sealed record LeeCarterRequest : LeeCarterSettings, IOfOneSex
{
    /// <summary>The population described.</summary>
    [Required]
    public Sex? Sex { get; init; }

    /// <summary>Death rates per person-year: a row for each of years, with a value for each age.</summary>
    [Required]
    public double?[]?[]? Mx { get; init; }

    /// <summary>Life expectancies to follow in place of the trend, in years: one for each date.</summary>
    public double?[]? E0 { get; init; }

    public RatesOfSex Rates() => new() { Mx = Mx, E0 = E0 };
}
