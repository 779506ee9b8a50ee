using LifeTableApi.Domain.Tables;
using LifeTableApi.Projections;
using LifeTableApi.Requests;

namespace LifeTableApi.Features.CoherentForecasts;

/// <summary>A forecast of regions that move together. It needs four years or more.</summary>
internal sealed record CoherentRequest : ForecastRequest, IOfOneSex
{
    /// <summary>The population described.</summary>
    [Required]
    public Sex? Sex { get; init; }

    /// <summary>From 2 to 200 regions, on the same ages and years.</summary>
    [Required]
    public RatesOfRegion?[]? Regions { get; init; }
}

/// <summary>One region's series of rates.</summary>
internal sealed record RatesOfRegion : IRatesByYear
{
    /// <summary>What the region is called, in up to 200 characters.</summary>
    [Required]
    public string? Name { get; init; }

    /// <summary>Death rates per person-year: a row for each of years, with a value for each age.</summary>
    public double?[]?[]? Mx { get; init; }

    /// <summary>With population, in place of mx: the deaths, in the same rows.</summary>
    public double?[]?[]? Deaths { get; init; }

    /// <summary>With deaths: the person-years in which they occurred.</summary>
    public double?[]?[]? Population { get; init; }
}
