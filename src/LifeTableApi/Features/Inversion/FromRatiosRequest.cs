using LifeTableApi.Domain.Inversion;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Inversion;

/// <summary>A table from five-year survival ratios.</summary>
internal sealed record FromRatiosRequest : InversionRequest
{
    /// <summary>The ratios.</summary>
    [Required]
    public RatiosInput? SurvivalRatios { get; init; }

    /// <summary>The person-years that the ratios imply.</summary>
    public PersonYearsColumn Column()
    {
        var given = SurvivalRatios!;
        var ratios = new SurvivalRatios(given.Birth!.Value, given.Ratios.Values(), given.Open!.Value);
        return PersonYearsColumn.FromRatios(Sex!.Value, ratios, RadixOrDefault, Precision);
    }
}

/// <summary>Five-year survival ratios. A result's survivalRatios can be sent unchanged.</summary>
internal sealed record RatiosInput
{
    /// <summary>5L0 / (5·l0): the share of five years' births alive at their end.</summary>
    [Required]
    public double? Birth { get; init; }

    /// <summary>5L(x+5) / 5Lx for x = 0, 5, 10…: from 4 to 25 of them.</summary>
    [Required]
    public double?[]? Ratios { get; init; }

    /// <summary>T(x+5) / T(x) for the x after the last ratio, between 0 and 1.</summary>
    [Required]
    public double? Open { get; init; }

    /// <summary>Optional, as a check: 0, 5, 10…, one for each ratio.</summary>
    public int?[]? Age { get; init; }

    /// <summary>Optional, as a check: the age from which the open ratio starts.</summary>
    public int? OpenFrom { get; init; }
}
