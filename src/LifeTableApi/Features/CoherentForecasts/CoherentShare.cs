using LifeTableApi.Projections;

namespace LifeTableApi.Features.CoherentForecasts;

/// <summary>The choices behind a coherent forecast, and one region's part of its model.</summary>
internal sealed record CoherentShare : SeriesShare
{
    public CoherentShare(CoherentRequest request, PreparedSeries series)
        : base("coherent", request, series) { }

    /// <summary>The fitted Lee-Carter model.</summary>
    public LeeCarterReport? LeeCarter { get; init; }

    /// <summary>
    /// The share of a region's departure from the common trend that carries over from one step to the next.
    /// </summary>
    public double? Persistence { get; init; }
}
