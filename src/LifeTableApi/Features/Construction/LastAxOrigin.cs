namespace LifeTableApi.Features.Construction;

/// <summary>Where the life expectancy in the open group, the last ax, comes from.</summary>
internal enum LastAxOrigin
{
    Known,
    Extrapolated,
}
