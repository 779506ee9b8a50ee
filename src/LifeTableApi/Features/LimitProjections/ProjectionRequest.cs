using LifeTableApi.Domain.Projection;
using LifeTableApi.Projections;
using LifeTableApi.Reference;
using LifeTableApi.Requests;

namespace LifeTableApi.Features.LimitProjections;

/// <summary>A projection toward a limit table.</summary>
internal sealed record ProjectionRequest : TableRequest
{
    /// <summary>The table to start from, on any ages. The results keep them.</summary>
    [Required]
    public TableReference? Initial { get; init; }

    /// <summary>Its date, as a decimal year.</summary>
    [Required]
    public double? InitialDate { get; init; }

    /// <summary>The table to move toward. The default is {"stored": "celade-1982"}; add "e0" to raise it.</summary>
    public TableReference? Limit { get; init; }

    /// <summary>What is interpolated. The default is logit.</summary>
    public ProjectionMethod? Method { get; init; }

    /// <summary>
    /// Up to 500 dates to project to, as decimal years: the period from mid-1995 to mid-2000 is 1998.
    /// </summary>
    [Required]
    public double?[]? Dates { get; init; }

    /// <summary>How fast mortality moves toward the limit.</summary>
    [Required]
    public PaceBody? Pace { get; init; }
}
