namespace LifeTableApi.Features.LeeCarterForecasts;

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
