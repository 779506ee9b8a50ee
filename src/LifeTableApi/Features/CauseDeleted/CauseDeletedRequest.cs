using LifeTableApi.Reference;
using LifeTableApi.Requests;

namespace LifeTableApi.Features.CauseDeleted;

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
