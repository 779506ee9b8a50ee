using LifeTableApi.Reference;
using LifeTableApi.Results;

namespace LifeTableApi.Features.Standards;

/// <summary>The line in Brass's logit system, and the standard that it was drawn against.</summary>
internal sealed record StandardShare() : MethodReport("from-standard")
{
    /// <summary>The probability of dying in the first year that was imposed or matched.</summary>
    public double? Q0 { get; init; }

    /// <summary>The life expectancy at birth that was matched, in years.</summary>
    public double? E0 { get; init; }

    /// <summary>Brass's level: the shift of the logit. Higher means more deaths.</summary>
    public required double Alpha { get; init; }

    /// <summary>Brass's slope. Above 1, mortality moves from children to the old.</summary>
    public required double Beta { get; init; }

    /// <summary>The root mean square of the logits' misfit to observed survivors.</summary>
    public double? RmsError { get; init; }

    /// <summary>The standard of the logit system.</summary>
    public required TableOrigin Standard { get; init; }
}
