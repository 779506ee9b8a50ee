using LifeTableApi.Reference;

namespace LifeTableApi.Features.Construction;

internal enum SmoothingMethod
{
    Graduation,
    Topals,
}

/// <summary>How to smooth one table's rates. The table comes back in single years.</summary>
internal sealed record SmoothingBody
{
    /// <summary>graduation needs many deaths and no standard. topals bends a standard, and suits few deaths.</summary>
    [Required]
    public SmoothingMethod? Method { get; init; }

    /// <summary>For topals: a stored, model or given table from birth. The default is log-quadratic, with e0 75.</summary>
    [JsonConverter(typeof(NameOrTableConverter))]
    public TableReference? Standard { get; init; }

    /// <summary>The lower bounds of the groups wanted, in place of single years.</summary>
    public int?[]? Age { get; init; }
}

/// <summary>How the rates were smoothed.</summary>
/// <param name="Method">The method.</param>
/// <param name="DegreesOfFreedom">How many numbers the counts gave: fewer means smoother.</param>
/// <param name="Lambda">Graduation's weight of smoothness.</param>
/// <param name="Standard">The standard of TOPALS.</param>
internal sealed record SmoothingReport(
    SmoothingMethod Method,
    double DegreesOfFreedom,
    double? Lambda,
    TableOrigin? Standard
);
