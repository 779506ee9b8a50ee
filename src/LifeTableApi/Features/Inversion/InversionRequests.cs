using LifeTableApi.Domain.Inversion;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Requests;

namespace LifeTableApi.Features.Inversion;

/// <summary>How survivors are recovered from person-years: smooth always answers and is the most accurate; moya and lerda follow their papers.</summary>
internal enum InversionMethod
{
    Smooth,
    Moya,
    Lerda,
}

/// <summary>What the routes from ratios and from person-years have in common.</summary>
internal abstract record InversionRequest : TableRequest
{
    /// <summary>The method. The default is smooth, or moya when l5 is given.</summary>
    public InversionMethod? Method { get; init; }

    /// <summary>For moya and lerda: survivors to age 5, on the radix. By default, the value that makes qx smoothest.</summary>
    public double? L5 { get; init; }

    /// <summary>The factors that split ages 0–4. For moya and lerda they default to those of the West level with the same 5L0.</summary>
    public InfantFactorsBody? InfantFactors { get; init; }

    /// <summary>For lerda: the population's separation factors in years, on the input's groups (0–4 first, the open group last). A null is left to Greville's rule.</summary>
    public double?[]? Ax { get; init; }

    /// <summary>For lerda: the population's yearly growth rate, such as 0.03, as one number or one for each group. The default is 0.</summary>
    public GrowthRates? GrowthRate { get; init; }

    /// <summary>For lerda with growth: exact (the default), the paper's IV.6 (published), or its fuller form (appendix-c).</summary>
    public LerdaFormula? Formula { get; init; }

    /// <summary>For smooth: the largest error in a ratio, such as 0.0005 for three decimals. By default it is worked out from the decimals given.</summary>
    public double? Precision { get; init; }

    internal InversionMethod MethodOrDefault => Method ?? (L5 is null ? InversionMethod.Smooth : InversionMethod.Moya);
}

/// <summary>Separation factors for early childhood.</summary>
/// <param name="F0">Mean years lived by those who die at age 0, between 0 and 1.</param>
/// <param name="F1">Mean years lived after age 1 by those who die at 1–4, between 0 and 4.</param>
internal sealed record InfantFactorsBody(double? F0, double? F1);

/// <summary>One growth rate, or one for each group.</summary>
[JsonConverter(typeof(Converter))]
internal sealed record GrowthRates(double?[] Values, bool IsSingle)
{
    /// <summary>The open group's rate is never used, so it may be left out.</summary>
    public double[] ForGroups(int count) =>
        [.. Enumerable.Range(0, count).Select(i => Values[Math.Min(i, Values.Length - 1)] ?? 0)];

    private sealed class Converter : JsonConverter<GrowthRates>
    {
        public override GrowthRates Read(
            ref Utf8JsonReader reader,
            Type typeToConvert,
            JsonSerializerOptions options
        ) =>
            reader.TokenType == JsonTokenType.StartArray
                ? new(JsonSerializer.Deserialize<double?[]>(ref reader, options)!, false)
                : new([reader.GetDouble()], true);

        public override void Write(Utf8JsonWriter writer, GrowthRates value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, value.Values, options);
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

/// <summary>A table from five-year survival ratios.</summary>
internal sealed record FromRatiosRequest : InversionRequest
{
    /// <summary>The ratios.</summary>
    [Required]
    public RatiosInput? SurvivalRatios { get; init; }
}

/// <summary>A table from person-years.</summary>
internal sealed record FromPersonYearsRequest : InversionRequest
{
    /// <summary>Each group's lower bound in years, rising. The last group is open. A split of 0 and 1–4 is used.</summary>
    [Required]
    public int?[]? Age { get; init; }

    /// <summary>Person-years lived in each group, on the radix.</summary>
    [Required, JsonPropertyName("nLx")]
    public double?[]? PersonYears { get; init; }
}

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

    public FromRatiosRequest For(Sex sex)
    {
        var side = sex == Sex.Male ? Male : Female;
        var method = Method ?? ((Male?.L5 ?? Female?.L5) is null ? InversionMethod.Smooth : InversionMethod.Moya);
        return new()
        {
            Sex = sex,
            Radix = Radix,
            Method = method,
            SurvivalRatios = side?.SurvivalRatios,
            L5 = side?.L5,
            InfantFactors = side?.InfantFactors,
        };
    }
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
