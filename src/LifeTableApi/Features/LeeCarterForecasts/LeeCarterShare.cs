using LifeTableApi.Domain.Projection;
using LifeTableApi.Projections;

namespace LifeTableApi.Features.LeeCarterForecasts;

/// <summary>The choices behind a forecast, and the model that was fitted.</summary>
internal sealed record LeeCarterShare : SeriesShare
{
    public LeeCarterShare(LeeCarterSettings request, PreparedSeries series)
        : base("lee-carter", request, series) => JumpOff = request.JumpOff ?? JumpOff.Observed;

    /// <summary>The rates from which a Lee-Carter forecast starts.</summary>
    public JumpOff JumpOff { get; }

    /// <summary>The fitted Lee-Carter model.</summary>
    public LeeCarterReport? LeeCarter { get; init; }
}
