using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.SmallAreas;
using LifeTableApi.Results;

namespace LifeTableApi.Features.SmallAreas;

/// <summary>How a region's areas were fitted, and how much of one table is the area's own.</summary>
internal sealed record SmallAreaShare : MethodReport
{
    public SmallAreaShare(SmallAreasRequest request)
        : base("small-areas")
    {
        var options = request.Options();
        AreaMethod = options.Method;
        Tails = options.Method == SmallAreaMethod.EmpiricalBayes ? options.Tails : null;
        Years = request.Years ?? 1;
        Completeness = request.Completeness ?? 1;
        Confidence = options.Confidence;
        AxRule = options.Table.AxRule;
        InfantRule = options.Table.InfantRule;
    }

    /// <summary>How the areas were fitted.</summary>
    public SmallAreaMethod AreaMethod { get; }

    /// <summary>How the areas' levels were taken to be spread.</summary>
    public AreaTails? Tails { get; }

    /// <summary>The years over which deaths were counted, or between the censuses.</summary>
    public double Years { get; }

    /// <summary>The share of deaths taken as registered.</summary>
    public double Completeness { get; }

    /// <summary>The probability that each interval covers the true value.</summary>
    public double Confidence { get; }

    /// <summary>The rule for ax after early childhood.</summary>
    public AxRule AxRule { get; }

    /// <summary>The rule for ax at ages 0 and 1–4.</summary>
    public InfantRule InfantRule { get; }

    /// <summary>How many areas were fitted together.</summary>
    public int? Areas { get; init; }

    /// <summary>The share of the area's level that comes from its own deaths. The region gives the rest.</summary>
    public double? OwnShare { get; init; }

    /// <summary>How many numbers the area's own deaths gave, of one for each age group.</summary>
    public double? DegreesOfFreedom { get; init; }
}
