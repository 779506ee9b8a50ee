namespace LifeTableApi.Features.Construction;

/// <summary>A request that holds no rate for the open group.</summary>
internal abstract record OpenEndedRequest : ConstructionRequest
{
    /// <summary>Life expectancy in the open group, in years: the same as the last ax. Extrapolated, with a warning, if neither is given.</summary>
    public double? OpenEx { get; init; }
}
