using LifeTableApi.Projections;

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
