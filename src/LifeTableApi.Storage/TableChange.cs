using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Storage;

/// <summary>A write that was asked for, before it has a version.</summary>
/// <param name="Table">Null for a deletion.</param>
/// <param name="Precondition">Says whether to go on, given the current version, or null if there is none.</param>
internal sealed record TableChange(
    string Name,
    Sex Sex,
    LifeTable? Table,
    string? Source,
    Func<int?, bool> Precondition
)
{
    public bool IsDeletion => Table is null;

    /// <param name="latest">A deletion counts, so that no version's number is ever given twice.</param>
    public TableVersion AsVersionAfter(TableVersion? latest)
    {
        var row = new TableVersion
        {
            Name = Name,
            Sex = Sex,
            Version = latest is null ? TableVersion.First : latest.Version + 1,
            Deleted = IsDeletion,
            Source = Source,
            WrittenAt = DateTime.UtcNow,
        };
        if (Table is not null)
            row.CopyColumnsFrom(Table);

        return row;
    }

    /// <summary>What writing this change does to a table that is at the given version, or has none.</summary>
    public WriteOutcome OutcomeOver(int? currentVersion)
    {
        if (IsDeletion)
            return WriteOutcome.Deleted;

        return currentVersion is null ? WriteOutcome.Created : WriteOutcome.Replaced;
    }
}
