namespace LifeTableApi.Features.Inversion;

/// <summary>A table from person-years.</summary>
internal sealed record FromPersonYearsRequest : InversionRequest
{
    /// <summary>
    /// Each group's lower bound in years, rising. The last group is open. A split of 0 and 1–4 is used.
    /// </summary>
    [Required]
    public int?[]? Age { get; init; }

    /// <summary>Person-years lived in each group, on the radix.</summary>
    [Required, JsonPropertyName("nLx")]
    public double?[]? PersonYears { get; init; }
}
