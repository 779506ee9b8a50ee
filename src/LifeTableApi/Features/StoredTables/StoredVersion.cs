using LifeTableApi.Storage;

namespace LifeTableApi.Features.StoredTables;

/// <summary>One write to a stored table.</summary>
/// <param name="Version">Its number, from 1.</param>
/// <param name="WrittenAt">When it was written, in UTC.</param>
/// <param name="Deleted">Whether this write deleted the table.</param>
/// <param name="E0">Life expectancy at birth, in years.</param>
/// <param name="Source">Where it comes from.</param>
internal sealed record StoredVersion(int Version, DateTime WrittenAt, bool Deleted, double? E0, string? Source)
{
    public static StoredVersion Of(TableVersion row)
    {
        // SQLite doesn't keep a time's zone.
        var writtenAt = DateTime.SpecifyKind(row.WrittenAt, DateTimeKind.Utc);
        var e0 = row.Deleted ? null : row.ToTable().E0;
        return new StoredVersion(row.Version, writtenAt, row.Deleted, e0, row.Source);
    }
}
