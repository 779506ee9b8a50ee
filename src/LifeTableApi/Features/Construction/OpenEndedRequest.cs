using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Features.Construction;

/// <summary>A request that holds no rate for the open group.</summary>
internal abstract record OpenEndedRequest : ConstructionRequest
{
    /// <summary>
    /// Life expectancy in the open group, in years: the same as the last ax. Extrapolated, with a warning, if neither
    /// is given.
    /// </summary>
    public double? OpenEx { get; init; }

    public override bool GivesOpenExAt(AgeGrid ages) => OpenEx is not null || base.GivesOpenExAt(ages);

    public override TableOptions Options() => base.Options() with { OpenEx = OpenEx };

    /// <summary>The ax to use with a file: an openEx in the query outranks the file's last ax.</summary>
    public double?[]? AxBesideOpenEx(double?[]? ax)
    {
        if (OpenEx is null || Ax is not null || ax is null)
            return ax;
        return [.. ax[..^1], null];
    }
}
