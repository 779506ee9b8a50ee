using LifeTableApi.Projections;
using LifeTableApi.Reference;
using LifeTableApi.Results;

namespace LifeTableApi.Features.LimitProjections;

/// <summary>The two ends of a projection, and its pace between them.</summary>
internal sealed record LimitShare(string Name) : MethodReport(Name)
{
    /// <summary>A projection's initial table.</summary>
    public required TableOrigin Initial { get; init; }

    /// <summary>A projection's limit table.</summary>
    public required TableOrigin Limit { get; init; }

    /// <summary>The date from which a projection starts, as a decimal year.</summary>
    public required double InitialDate { get; init; }

    /// <summary>The pace of a projection, with its defaults filled in.</summary>
    public PaceBody? Pace { get; init; }

    /// <summary>When the limit is reached, given or implied by a target, as a decimal year.</summary>
    public double? LimitDate { get; init; }
}
