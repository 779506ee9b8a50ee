using LifeTableApi.Reference;
using LifeTableApi.Requests;

namespace LifeTableApi.Features.Analysis;

/// <summary>A table on other ages. Unless a radix is given, the table's own survivors are kept.</summary>
internal sealed record RegroupRequest : TableRequest
{
    /// <summary>The table.</summary>
    [Required]
    public TableReference? Table { get; init; }

    /// <summary>The lower bounds of the groups wanted, in years: finer, coarser, or past the table's open age.</summary>
    [Required]
    public int?[]? Age { get; init; }
}

/// <summary>A table without one cause of death.</summary>
internal sealed record CauseDeletedRequest : TableRequest
{
    /// <summary>The table of all causes.</summary>
    [Required]
    public TableReference? Table { get; init; }

    /// <summary>Deaths from all causes in each of the table's groups.</summary>
    [Required]
    public double?[]? Deaths { get; init; }

    /// <summary>Those of them from the cause to delete.</summary>
    [Required]
    public double?[]? CauseDeaths { get; init; }
}

/// <summary>Two tables to compare. Their ages may differ.</summary>
internal sealed record ComparisonRequest : SexedRequest
{
    /// <summary>The table compared from.</summary>
    [Required]
    public TableReference? First { get; init; }

    /// <summary>The table compared to.</summary>
    [Required]
    public TableReference? Second { get; init; }
}

/// <summary>Tables to show together.</summary>
internal sealed record OverlayRequest : TableRequest
{
    /// <summary>From one to four tables.</summary>
    [Required]
    public OverlayEntry?[]? Tables { get; init; }
}

/// <summary>One table of an overlay.</summary>
internal sealed record OverlayEntry
{
    /// <summary>Its name in the legend, of up to 40 characters.</summary>
    [Required]
    public string? Label { get; init; }

    /// <summary>The table.</summary>
    [Required]
    public TableReference? Table { get; init; }
}
