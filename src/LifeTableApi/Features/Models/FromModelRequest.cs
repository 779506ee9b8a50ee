using LifeTableApi.Domain.Models;
using LifeTableApi.Reference;
using LifeTableApi.Requests;

namespace LifeTableApi.Features.Models;

/// <summary>A model life table, matched to one of level, e0, q0, q5 and adultQ, or to the last two.</summary>
internal sealed record FromModelRequest : TableRequest, IModelMatch
{
    /// <summary>The family of model tables.</summary>
    [Required]
    public ModelFamily? Family { get; init; }

    /// <summary>
    /// A Coale-Demeny level from 1 to 25, fractional too. Other families take the e0 of that West level.
    /// </summary>
    public double? Level { get; init; }

    /// <summary>Life expectancy at birth, from 20 to 95 years.</summary>
    public double? E0 { get; init; }

    /// <summary>The probability of dying in the first year.</summary>
    public double? Q0 { get; init; }

    /// <summary>The probability of dying before age 5 (5q0).</summary>
    public double? Q5 { get; init; }

    /// <summary>The probability of dying between 15 and 60 (45q15): alone, or with q5.</summary>
    public double? AdultQ { get; init; }

    /// <summary>The lower bounds of the groups wanted, in years. The default is 0, 1, 5, 10… 100.</summary>
    public int?[]? Age { get; init; }
}
