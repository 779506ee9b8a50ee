namespace LifeTableApi.Storage;

/// <summary>One version of a named table. Rows are only ever added: a deletion is a version too.</summary>
public sealed class TableVersion : TableRow
{
    /// <summary>Stands for the version of a table that has none.</summary>
    internal const int None = 0;

    internal const int First = 1;

    public required string Name { get; init; }
    public int Version { get; init; }
    public bool BuiltIn { get; init; }

    /// <summary>This version is a deletion, and its columns are empty.</summary>
    public bool Deleted { get; init; }

    /// <summary>Where the figures came from, in the writer's words.</summary>
    public string? Source { get; init; }

    /// <summary>In UTC.</summary>
    public DateTime WrittenAt { get; init; }
}
