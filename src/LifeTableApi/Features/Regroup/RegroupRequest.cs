using LifeTableApi.Reference;
using LifeTableApi.Requests;

namespace LifeTableApi.Features.Regroup;

/// <summary>A table on other ages. Unless a radix is given, the table's own survivors are kept.</summary>
internal sealed record RegroupRequest : TableRequest
{
    /// <summary>The table.</summary>
    [Required]
    public TableReference? Table { get; init; }

    /// <summary>
    /// The lower bounds of the groups wanted, in years: finer, coarser, or past the table's open age.
    /// </summary>
    [Required]
    public int?[]? Age { get; init; }
}
