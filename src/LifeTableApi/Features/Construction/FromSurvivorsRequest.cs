namespace LifeTableApi.Features.Construction;

/// <summary>A table from survivors.</summary>
internal sealed record FromSurvivorsRequest : OpenEndedRequest
{
    /// <summary>Survivors to the start of each group, on any radix.</summary>
    [Required]
    public double?[]? Lx { get; init; }
}
