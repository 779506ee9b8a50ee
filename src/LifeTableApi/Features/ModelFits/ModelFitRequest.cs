using LifeTableApi.Reference;
using LifeTableApi.Requests;

namespace LifeTableApi.Features.ModelFits;

/// <summary>A table to compare with every family of model tables.</summary>
internal sealed record ModelFitRequest : SexedRequest
{
    /// <summary>The table.</summary>
    [Required]
    public TableReference? Table { get; init; }
}
