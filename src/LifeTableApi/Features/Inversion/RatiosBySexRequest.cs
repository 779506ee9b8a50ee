using LifeTableApi.Domain.Tables;
using LifeTableApi.Requests;

namespace LifeTableApi.Features.Inversion;

/// <summary>Male and female tables from survival ratios.</summary>
internal sealed record RatiosBySexRequest : RequestBody
{
    /// <summary>The male ratios.</summary>
    [Required]
    public RatiosOfSex? Male { get; init; }

    /// <summary>The female ratios.</summary>
    [Required]
    public RatiosOfSex? Female { get; init; }

    /// <summary>The method for both. The default is smooth, or moya when an l5 is given.</summary>
    public InversionMethod? Method { get; init; }

    /// <summary>Survivors at birth in each table, in persons. The default is 100000.</summary>
    public double? Radix { get; init; }

    internal InversionMethod MethodOrDefault => Method ?? InversionRequest.DefaultMethod(Male?.L5 ?? Female?.L5);

    /// <summary>The request that one sex would make alone.</summary>
    public FromRatiosRequest For(Sex sex, RatiosOfSex side) =>
        new()
        {
            Sex = sex,
            Radix = Radix,
            Method = MethodOrDefault,
            SurvivalRatios = side.SurvivalRatios,
            L5 = side.L5,
            InfantFactors = side.InfantFactors,
        };
}

/// <summary>One sex's survival ratios.</summary>
internal sealed record RatiosOfSex
{
    /// <summary>The ratios.</summary>
    [Required]
    public RatiosInput? SurvivalRatios { get; init; }

    /// <summary>For moya and lerda: survivors to age 5, on the radix.</summary>
    public double? L5 { get; init; }

    /// <summary>The factors that split ages 0–4.</summary>
    public InfantFactorsBody? InfantFactors { get; init; }
}
