using LifeTableApi.Domain.Construction;
using LifeTableApi.Http;
using LifeTableApi.Results;

namespace LifeTableApi.Features.Construction;

/// <summary>How a table was built from rates, counts, probabilities or survivors.</summary>
internal record ConstructionShare : MethodReport
{
    public ConstructionShare(string name, ConstructionRequest request, ClosedTable closed)
        : base(name)
    {
        AxRule = request.AxRuleOrDefault;
        InfantRule = request.InfantRuleOrDefault;
        Ax = request.Ax;
        Closure = ClosureReport.Of(closed);
    }

    /// <summary>The unit in which rates or probabilities were given.</summary>
    public double? Per { get; init; }

    /// <summary>The rule for ax after early childhood.</summary>
    public AxRule AxRule { get; }

    /// <summary>The rule for ax at ages 0 and 1–4.</summary>
    public InfantRule InfantRule { get; }

    /// <summary>The ax that were given, in years; null where a rule decided.</summary>
    [MayHoldNull]
    public double?[]? Ax { get; }

    /// <summary>The probability of dying in the first year that was imposed or matched.</summary>
    public double? Q0 { get; init; }

    /// <summary>Life expectancy in the open group before any closure, given or extrapolated, in years.</summary>
    public double? OpenEx { get; init; }

    /// <summary>How the oldest ages were closed.</summary>
    public ClosureReport Closure { get; }
}
