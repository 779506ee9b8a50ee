using LifeTableApi.Domain.Projection;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Projections;
using LifeTableApi.Reference;
using LifeTableApi.Requests;

namespace LifeTableApi.Features.LimitProjections;

/// <summary>Both sexes projected to the same dates.</summary>
internal sealed record ProjectionBySexRequest : RequestBody
{
    /// <summary>The male tables and pace.</summary>
    [Required]
    public ProjectionOfSex? Male { get; init; }

    /// <summary>The female tables and pace.</summary>
    [Required]
    public ProjectionOfSex? Female { get; init; }

    /// <summary>The date of both initial tables, as a decimal year.</summary>
    [Required]
    public double? InitialDate { get; init; }

    /// <summary>What is interpolated. The default is logit.</summary>
    public ProjectionMethod? Method { get; init; }

    /// <summary>Up to 500 dates to project to, as decimal years.</summary>
    [Required]
    public double?[]? Dates { get; init; }

    /// <summary>Survivors at the first age, in persons. The default is 100000.</summary>
    public double? Radix { get; init; }

    /// <summary>The request that one sex would make alone.</summary>
    public ProjectionRequest For(Sex sex, ProjectionOfSex side) =>
        new()
        {
            Sex = sex,
            Radix = Radix,
            InitialDate = InitialDate,
            Method = Method,
            Dates = Dates,
            Initial = side.Initial,
            Limit = side.Limit,
            Pace = side.Pace,
        };
}

/// <summary>One sex's part of a projection.</summary>
internal sealed record ProjectionOfSex
{
    /// <summary>The table to start from.</summary>
    [Required]
    public TableReference? Initial { get; init; }

    /// <summary>The table to move toward. The default is {"stored": "celade-1982"}.</summary>
    public TableReference? Limit { get; init; }

    /// <summary>How fast mortality moves toward the limit.</summary>
    [Required]
    public PaceBody? Pace { get; init; }
}
