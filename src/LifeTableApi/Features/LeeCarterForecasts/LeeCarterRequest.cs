using LifeTableApi.Domain.Tables;
using LifeTableApi.Projections;
using LifeTableApi.Requests;

namespace LifeTableApi.Features.LeeCarterForecasts;

/// <summary>A Lee-Carter forecast of one population.</summary>
internal sealed record LeeCarterRequest : LeeCarterSettings, IOfOneSex, IRatesByYear
{
    /// <summary>The population described.</summary>
    [Required]
    public Sex? Sex { get; init; }

    /// <summary>Death rates per person-year: a row for each of years, with a value for each age.</summary>
    public double?[]?[]? Mx { get; init; }

    /// <summary>With population, in place of mx: the deaths, in the same rows.</summary>
    public double?[]?[]? Deaths { get; init; }

    /// <summary>With deaths: the person-years in which they occurred.</summary>
    public double?[]?[]? Population { get; init; }

    /// <summary>Life expectancies to follow in place of the trend, in years: one for each date.</summary>
    public double?[]? E0 { get; init; }
}
