using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Storage;

/// <summary>The columns from which a whole table follows.</summary>
public abstract class TableRow
{
    public Sex Sex { get; init; }
    public int[] Age { get; private set; } = [];
    public double[] Lx { get; private set; } = [];
    public double[] Ax { get; private set; } = [];

    public LifeTable ToTable() => LifeTable.FromSurvivors(Sex, new(Age), Lx, Ax);

    internal void Hold(LifeTable table) => (Age, Lx, Ax) = ([.. table.Ages.Ages], [.. table.Lx], [.. table.Ax]);
}

/// <summary>One version of a named table. Rows are only ever added: a deletion is a version too.</summary>
public sealed class TableVersion : TableRow
{
    public required string Name { get; init; }
    public int Version { get; init; }
    public bool BuiltIn { get; init; }
    public bool Deleted { get; init; }
    public string? Source { get; init; }
    public DateTime WrittenAt { get; init; }
}

/// <summary>One of the 25 West tables of a sex.</summary>
public sealed class WestTable : TableRow
{
    public int Level { get; init; }
}
