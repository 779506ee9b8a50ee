using LifeTableApi.Results;

namespace LifeTableApi.Features.Overlays;

/// <summary>One table of an overlay, under the name that the request gave it.</summary>
internal sealed record OverlayTable : LifeTableResult
{
    public const string LabelKey = "label";

    public OverlayTable(LifeTableResult table, string label)
        : base(table) => Label = label;

    /// <summary>In an overlay: the table's label.</summary>
    [JsonPropertyOrder(FieldOrder.Leading)]
    public string Label { get; }

    protected override KeyValuePair<string, string>[] SheetKey() => [new(LabelKey, Label)];
}
