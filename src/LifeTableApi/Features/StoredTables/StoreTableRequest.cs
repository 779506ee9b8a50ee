using LifeTableApi.Reference;

namespace LifeTableApi.Features.StoredTables;

/// <summary>An office's own limit or standard table: age with lx, qx or mx.</summary>
internal sealed record StoreTableRequest : TableInput
{
    /// <summary>Where the table comes from, in up to 1000 characters.</summary>
    public string? Source { get; init; }
}
