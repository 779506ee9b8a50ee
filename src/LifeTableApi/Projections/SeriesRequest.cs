using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Requests;

namespace LifeTableApi.Projections;

/// <summary>What any calculation on a series of rates needs besides the rates.</summary>
internal abstract record SeriesRequest : RequestBody
{
    /// <summary>Each group's lower bound in years, abridged or single-year. The last group is open.</summary>
    [Required]
    public int?[]? Age { get; init; }

    /// <summary>
    /// The date of each row of rates, as rising decimal years, at any spacing: up to 500. Lee-Carter needs 3.
    /// </summary>
    [Required]
    public double?[]? Years { get; init; }

    /// <summary>Those of years to leave out, such as a pandemic's.</summary>
    public double?[]? ExcludeYears { get; init; }

    /// <summary>How each year's oldest ages are closed before the forecast. kannisto fits both sexes at once.</summary>
    public ClosureBody? Closure { get; init; }

    /// <summary>The probability that each prediction interval is meant to cover. The default is 0.95.</summary>
    public double? Confidence { get; init; }

    /// <summary>The rule for ax after early childhood. The default is greville.</summary>
    public AxRule? AxRule { get; init; }

    /// <summary>The rule for ax at ages 0 and 1–4. The default is coale-demeny.</summary>
    public InfantRule? InfantRule { get; init; }

    /// <summary>Survivors at the first age, in persons. The default is 100000.</summary>
    public double? Radix { get; init; }

    internal double ConfidenceOrDefault => Confidence ?? Defaults.Confidence;

    public TableOptions Options() =>
        new()
        {
            Radix = Radix ?? LifeTable.DefaultRadix,
            AxRule = AxRule ?? Defaults.Ax,
            InfantRule = InfantRule ?? Defaults.InfantAx,
        };
}

/// <summary>A series, and the dates to forecast it to.</summary>
internal abstract record ForecastRequest : SeriesRequest
{
    /// <summary>Up to 500 dates to forecast, as decimal years from the last of years on.</summary>
    [Required]
    public double?[]? Dates { get; init; }
}
