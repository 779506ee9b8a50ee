using LifeTableApi.Domain.Projection;
using LifeTableApi.Projections;

namespace LifeTableApi.Features.LeeCarterForecasts;

/// <summary>What a Lee-Carter forecast needs besides its rates.</summary>
internal abstract record LeeCarterSettings : ForecastRequest
{
    /// <summary>Two changes in k are the fewest that have both a drift and a spread about it.</summary>
    public const int FewestYears = 3;

    /// <summary>The rates to start from. The default is observed.</summary>
    public JumpOff? JumpOff { get; init; }
}
