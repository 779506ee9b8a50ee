using LifeTableApi.Domain.Inversion;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Validation;

namespace LifeTableApi.Features.Inversion;

/// <summary>A table from survival ratios.</summary>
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

/// <summary>
/// Survival ratios over n years, 5 or 1. A result's survivalRatios or singleYearRatios can be sent unchanged.
/// </summary>
internal sealed record RatiosInput
{
    // As five-year ratios, so many would run past age 200: they are no slip of a few values.
    private const int SurelySingleYears = 40;

    /// <summary>nL0 / (n·l0): the share of n years' births alive at their end.</summary>
    [Required]
    public double? Birth { get; init; }

    /// <summary>
    /// nL(x+n) / nLx for x = 0, n, 2n…: from 4 to 25 five-year ratios, or from 24 to 129 one-year ratios.
    /// </summary>
    [Required]
    public double?[]? Ratios { get; init; }

    /// <summary>T(x+n) / T(x) for the x after the last ratio, between 0 and 1.</summary>
    [Required]
    public double? Open { get; init; }

    /// <summary>0, 5, 10… or 0, 1, 2…, one for each ratio. Without it, 40 ratios or more are one-year ratios.</summary>
    public int?[]? Age { get; init; }

    /// <summary>Optional, as a check: the age from which the open ratio starts.</summary>
    public int? OpenFrom { get; init; }

    internal bool IsSingleYear =>
        Ratios is not null && (Age is null ? Ratios.Length >= SurelySingleYears : Age is [0, 1, 2, ..]);
}
