using LifeTableApi.Domain.Models;
using LifeTableApi.Results;

namespace LifeTableApi.Features.Models;

/// <summary>What a model table was matched to, and the parameters that did it.</summary>
internal sealed record ModelShare() : MethodReport("from-model")
{
    /// <summary>The probability of dying in the first year that was imposed or matched.</summary>
    public double? Q0 { get; init; }

    /// <summary>The probability of dying before age 5 that was used or matched.</summary>
    public double? Q5 { get; init; }

    /// <summary>The probability of dying between 15 and 60 that was matched.</summary>
    public double? AdultQ { get; init; }

    /// <summary>The life expectancy at birth that was matched, in years.</summary>
    public double? E0 { get; init; }

    /// <summary>The family of model tables.</summary>
    public required ModelFamily Family { get; init; }

    /// <summary>The Coale-Demeny level, given or found.</summary>
    public double? Level { get; init; }

    /// <summary>The family's own parameter: the Coale-Demeny level, the UN's c1, or the log-quadratic h.</summary>
    public required double Parameter { get; init; }

    /// <summary>With q5 and adultQ: the log-quadratic k, or the other families' parameter from age 15.</summary>
    public double? AdultParameter { get; init; }
}
