using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Http;
using LifeTableApi.Requests;

namespace LifeTableApi.Features.Construction;

/// <summary>What Robles's four ways in have in common.</summary>
internal abstract record ConstructionRequest : TableRequest
{
    /// <summary>Each group's lower bound in years, rising, up to 130. The last group is open. Any grid works.</summary>
    [Required]
    public int?[]? Age { get; init; }

    /// <summary>
    /// The rule for ax after early childhood. The default is greville, as the United Nations applies it.
    /// </summary>
    public AxRule? AxRule { get; init; }

    /// <summary>The rule for ax at ages 0 and 1–4. The default is coale-demeny.</summary>
    public InfantRule? InfantRule { get; init; }

    /// <summary>
    /// Mean years lived in each group by those who die in it. A null leaves that group to the rules. The last is life
    /// expectancy in the open group.
    /// </summary>
    [MayHoldNull]
    public double?[]? Ax { get; init; }

    /// <summary>
    /// How to close the oldest ages. By default the open group has L = l / m, or the automatic estimate if it has no
    /// rate.
    /// </summary>
    public ClosureBody? Closure { get; init; }

    internal AxRule AxRuleOrDefault => AxRule ?? Defaults.Ax;

    internal InfantRule InfantRuleOrDefault => InfantRule ?? Defaults.InfantAx;

    /// <summary>
    /// Whether life expectancy is given for the open group of a table, which may have merged the request's.
    /// </summary>
    public virtual bool GivesOpenExAt(AgeGrid ages) => Ax is [.., not null] && Ax.Length == ages.Count;

    public virtual TableOptions Options() =>
        new()
        {
            Radix = RadixOrDefault,
            AxRule = AxRuleOrDefault,
            InfantRule = InfantRuleOrDefault,
            Ax = Ax,
        };
}
