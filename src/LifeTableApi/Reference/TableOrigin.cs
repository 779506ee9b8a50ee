using LifeTableApi.Domain.Models;

namespace LifeTableApi.Reference;

/// <summary>Where a referenced table came from. Send stored and version again to get the same table.</summary>
internal sealed record TableOrigin
{
    /// <summary>For a table in the request: the column that it was built from.</summary>
    public string? From { get; init; }

    /// <summary>The stored table's name.</summary>
    public string? Stored { get; init; }

    /// <summary>The version of it that was used.</summary>
    public int? Version { get; init; }

    /// <summary>
    /// Where a male and a female table were combined: the female's version, beside the male's in version.
    /// </summary>
    public int? FemaleVersion { get; init; }

    /// <summary>What its owner gave as its source.</summary>
    public string? Source { get; init; }

    /// <summary>The family of a model table.</summary>
    public ModelFamily? Family { get; init; }

    /// <summary>That family's own parameter.</summary>
    public double? Parameter { get; init; }

    /// <summary>The logit shift that moved it to the e0 asked for.</summary>
    public double? Alpha { get; init; }

    /// <summary>Its life expectancy at birth as used, in years.</summary>
    public double? E0 { get; init; }
}
