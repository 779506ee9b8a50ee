using LifeTableApi.Domain.Models;

namespace LifeTableApi.Reference;

/// <summary>A whole table, by one of: its columns (age with lx, qx or mx), a stored name, or a model family.</summary>
internal sealed record TableReference : TableInput, IModelMatch
{
    /// <summary>The name of a stored table, such as celade-1982.</summary>
    public string? Stored { get; init; }

    /// <summary>
    /// With stored: an earlier version, as a result's method names it. The default is the current one.
    /// </summary>
    public int? Version { get; init; }

    /// <summary>A family of model tables, with one of e0, level, q0, q5 and adultQ.</summary>
    public ModelFamily? Family { get; init; }

    /// <summary>
    /// Life expectancy at birth, in years. A model is matched to it; any other table is moved to it by a logit shift.
    /// </summary>
    public double? E0 { get; init; }

    /// <summary>With family: a Coale-Demeny level, from 1 to 25.</summary>
    public double? Level { get; init; }

    /// <summary>With family: the probability of dying in the first year.</summary>
    public double? Q0 { get; init; }

    /// <summary>With family: the probability of dying before age 5.</summary>
    public double? Q5 { get; init; }

    /// <summary>With family, alone or with q5: the probability of dying between 15 and 60.</summary>
    public double? AdultQ { get; init; }
}
