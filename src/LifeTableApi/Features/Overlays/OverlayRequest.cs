using LifeTableApi.Reference;
using LifeTableApi.Requests;

namespace LifeTableApi.Features.Overlays;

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
