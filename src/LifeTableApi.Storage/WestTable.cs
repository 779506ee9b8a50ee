namespace LifeTableApi.Storage;

/// <summary>One of the 25 West tables of a sex.</summary>
public sealed class WestTable : TableRow
{
    public int Level { get; init; }
}
