using LifeTableApi.Domain.Models;
using LifeTableApi.Reference;
using LifeTableApi.Requests;

namespace LifeTableApi.Features.Models;

/// <summary>A model life table, matched to one of level, e0, q0 and q5.</summary>
internal sealed record FromModelRequest : TableRequest, IModelMatch
{
    /// <summary>The family of model tables.</summary>
    [Required]
    public ModelFamily? Family { get; init; }

    /// <summary>A Coale-Demeny level from 1 to 25, fractional too. Other families take the e0 of that West level.</summary>
    public double? Level { get; init; }

    /// <summary>Life expectancy at birth, from 20 to 95 years.</summary>
    public double? E0 { get; init; }

    /// <summary>The probability of dying in the first year.</summary>
    public double? Q0 { get; init; }

    /// <summary>The probability of dying before age 5 (5q0).</summary>
    public double? Q5 { get; init; }

    /// <summary>With q5: the probability of dying between 15 and 60 (45q15).</summary>
    public double? AdultQ { get; init; }

    /// <summary>The lower bounds of the groups wanted, in years. The default is 0, 1, 5, 10… 100.</summary>
    public int?[]? Age { get; init; }
}

/// <summary>A table from a standard, by Y = alpha + beta·Y(standard). Give one of alpha, e0 and observed.</summary>
internal sealed record FromStandardRequest : TableRequest
{
    /// <summary>The standard. The bare name "brass-general" is short for {"stored": "brass-general"}.</summary>
    [Required, JsonConverter(typeof(NameOrTableConverter))]
    public TableReference? Standard { get; init; }

    /// <summary>The shift of the logit, from −5 to 5. Higher means more deaths.</summary>
    public double? Alpha { get; init; }

    /// <summary>The slope, from 0.2 to 3. The default is 1, or the fitted one with two or more observed survivors.</summary>
    public double? Beta { get; init; }

    /// <summary>The life expectancy at birth that alpha must give, in years.</summary>
    public double? E0 { get; init; }

    /// <summary>A few survivors to fit alpha and beta to.</summary>
    public ObservedSurvivors? Observed { get; init; }

    /// <summary>A probability of dying in the first year to impose, leaving every other qx as it is.</summary>
    public double? Q0 { get; init; }

    /// <summary>The lower bounds of the groups wanted, in years. The default is the standard's.</summary>
    public int?[]? Age { get; init; }
}

/// <summary>Survivors known at a few exact ages.</summary>
internal sealed record ObservedSurvivors
{
    /// <summary>The ages, rising, each above the standard's first.</summary>
    [Required]
    public int?[]? Age { get; init; }

    /// <summary>Survivors to each: proportions if all are below 1, or else persons on the radix.</summary>
    [Required]
    public double?[]? Lx { get; init; }

    public double RadixOf(FromStandardRequest request) =>
        Lx?.All(l => l is null or < 1) == true ? 1 : request.RadixOrDefault;
}

/// <summary>A table to compare with every family of model tables.</summary>
internal sealed record ModelFitRequest : SexedRequest
{
    /// <summary>The table.</summary>
    [Required]
    public TableReference? Table { get; init; }
}
