namespace LifeTableApi.Features.Construction;

/// <summary>A table from probabilities of dying.</summary>
internal sealed record FromProbabilitiesRequest : OpenEndedRequest
{
    /// <summary>The probability of dying in each group. The last is 1.</summary>
    [Required]
    public double?[]? Qx { get; init; }

    /// <summary>The unit of qx: 1 (the default), 1000 or 100000.</summary>
    public double? Per { get; init; }
}
