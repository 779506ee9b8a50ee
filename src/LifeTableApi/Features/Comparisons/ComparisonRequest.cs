using LifeTableApi.Reference;
using LifeTableApi.Requests;

namespace LifeTableApi.Features.Comparisons;

/// <summary>Two tables to compare. Their ages may differ.</summary>
internal sealed record ComparisonRequest : SexedRequest
{
    /// <summary>The table compared from.</summary>
    [Required]
    public TableReference? First { get; init; }

    /// <summary>The table compared to.</summary>
    [Required]
    public TableReference? Second { get; init; }

    /// <summary>
    /// The first table's name on a chart, in up to 40 characters. By default, its stored name or family.
    /// </summary>
    public string? FirstLabel { get; init; }

    /// <summary>The same for the second.</summary>
    public string? SecondLabel { get; init; }
}
