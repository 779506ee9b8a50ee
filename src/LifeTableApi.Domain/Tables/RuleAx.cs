namespace LifeTableApi.Domain.Tables;

/// <summary>A rule's ax for one group, and whether the rule had to be restrained to give it.</summary>
internal readonly record struct RuleAx(double Years)
{
    /// <summary>The neighbours' rates were too far from the group's own to give it a slope.</summary>
    public bool SlopeHeld { get; init; }

    /// <summary>The rate is past those for which the rule holds: see <see cref="HighRates"/>.</summary>
    public bool RateTooHigh { get; init; }
}
