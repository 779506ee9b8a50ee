using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.SmallAreas;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Requests;

namespace LifeTableApi.Features.SmallAreas;

/// <summary>The deaths and people of a region's areas, to be fitted together.</summary>
internal sealed record SmallAreasRequest : RequestBody
{
    /// <summary>Each group's lower bound in years, for all the areas. The last group is open.</summary>
    [Required]
    public int?[]? Age { get; init; }

    /// <summary>One for each area, sex and period: up to 20,000 in abridged groups, and fewer in finer ones.</summary>
    [Required]
    public AreaBody?[]? Areas { get; init; }

    /// <summary>The default is empirical-bayes, which is the most accurate.</summary>
    public SmallAreaMethod? Method { get; init; }

    /// <summary>For empirical-bayes. heavy pulls an extreme area less toward its region. The default is normal.</summary>
    public AreaTails? Tails { get; init; }

    /// <summary>The sex of any area that states none.</summary>
    public Sex? Sex { get; init; }

    /// <summary>The years over which deaths were counted. The default is 1.</summary>
    public double? Years { get; init; }

    /// <summary>The share of deaths registered in every area: 0.9 for 90%. The default is 1.</summary>
    public double? Completeness { get; init; }

    /// <summary>The probability that each interval covers the true life expectancy. The default is 0.95.</summary>
    public double? Confidence { get; init; }

    /// <summary>Survivors at the first age, in persons. The default is 100000.</summary>
    public double? Radix { get; init; }

    /// <summary>The rule for ax after early childhood. The default is greville.</summary>
    public AxRule? AxRule { get; init; }

    /// <summary>The rule for ax at ages 0 and 1–4. The default is coale-demeny.</summary>
    public InfantRule? InfantRule { get; init; }

    /// <summary>For a file: the key that holds each area's group, such as province. Commas separate several.</summary>
    public string? GroupBy { get; init; }

    public SmallAreaOptions Options() =>
        new()
        {
            Method = Method ?? SmallAreaMethod.EmpiricalBayes,
            Tails = Tails ?? AreaTails.Normal,
            Confidence = Confidence ?? Defaults.Confidence,
            Table = new TableOptions
            {
                Radix = Radix ?? LifeTable.DefaultRadix,
                AxRule = AxRule ?? Defaults.Ax,
                InfantRule = InfantRule ?? Defaults.InfantAx,
            },
        };

    public CountOptions CountingOf(AreaBody area) =>
        new()
        {
            Years = Years ?? 1,
            Completeness = Completeness ?? 1,
            UnknownAgeDeaths = area.UnknownAgeDeaths ?? 0,
            UnknownAgePopulation = area.UnknownAgePopulation ?? 0,
        };
}

/// <summary>The counts of one sex in one area.</summary>
internal sealed record AreaBody
{
    /// <summary>What the area is called, in up to 200 characters. Its sexes have the same name.</summary>
    [Required]
    public string? Name { get; init; }

    /// <summary>Such as its province. Each group is fitted apart, to a standard of its own.</summary>
    public string? Group { get; init; }

    /// <summary>Such as 2022. Each period is fitted apart.</summary>
    public string? Period { get; init; }

    /// <summary>Males and females are fitted together, and tables of both sexes apart from them.</summary>
    public Sex? Sex { get; init; }

    /// <summary>Deaths in each age group, over all the years counted.</summary>
    [Required]
    public double?[]? Deaths { get; init; }

    /// <summary>People in each age group at the middle of the period. Any may be 0.</summary>
    [Required]
    public double?[]? Population { get; init; }

    /// <summary>Deaths of unknown age, to spread pro rata.</summary>
    public double? UnknownAgeDeaths { get; init; }

    /// <summary>People of unknown age, to spread pro rata.</summary>
    public double? UnknownAgePopulation { get; init; }
}
