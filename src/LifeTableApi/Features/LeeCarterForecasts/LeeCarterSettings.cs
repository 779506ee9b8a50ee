using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Projection;
using LifeTableApi.Requests;

namespace LifeTableApi.Features.LeeCarterForecasts;

/// <summary>What a Lee-Carter forecast needs besides its rates.</summary>
internal abstract record LeeCarterSettings : RequestBody
{
    /// <summary>Each group's lower bound in years, abridged or single-year. The last group is open.</summary>
    [Required]
    public int?[]? Age { get; init; }

    /// <summary>The date of each row of rates, as rising decimal years: from 3 to 500, at any spacing.</summary>
    [Required]
    public double?[]? Years { get; init; }

    /// <summary>Up to 500 dates to forecast, as decimal years from the last of years on.</summary>
    [Required]
    public double?[]? Dates { get; init; }

    /// <summary>The probability that each prediction interval is meant to cover. The default is 0.95.</summary>
    public double? Confidence { get; init; }

    /// <summary>The rates to start from. The default is observed.</summary>
    public JumpOff? JumpOff { get; init; }

    /// <summary>The rule for ax after early childhood. The default is greville.</summary>
    public AxRule? AxRule { get; init; }

    /// <summary>The rule for ax at ages 0 and 1–4. The default is coale-demeny.</summary>
    public InfantRule? InfantRule { get; init; }

    /// <summary>Survivors at the first age, in persons. The default is 100000.</summary>
    public double? Radix { get; init; }
}
