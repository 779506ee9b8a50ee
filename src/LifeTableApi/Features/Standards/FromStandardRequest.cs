using LifeTableApi.Reference;
using LifeTableApi.Requests;

namespace LifeTableApi.Features.Standards;

/// <summary>A table from a standard, by Y = alpha + beta·Y(standard). Give one of alpha, e0 and observed.</summary>
internal sealed record FromStandardRequest : TableRequest
{
    /// <summary>The standard. The bare name "brass-general" is short for {"stored": "brass-general"}.</summary>
    [Required, JsonConverter(typeof(NameOrTableConverter))]
    public TableReference? Standard { get; init; }

    /// <summary>The shift of the logit, from −5 to 5. Higher means more deaths.</summary>
    public double? Alpha { get; init; }

    /// <summary>
    /// The slope, from 0.2 to 3. The default is 1, or the fitted one with two or more observed survivors.
    /// </summary>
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

    /// <summary>What the survivors are out of.</summary>
    public double Radix(double requestRadix)
    {
        var areProportions = Lx is not null && Lx.All(survivors => survivors is null or < 1);
        return areProportions ? 1 : requestRadix;
    }
}
