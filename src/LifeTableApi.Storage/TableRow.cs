using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Storage;

/// <summary>The columns from which a whole table follows.</summary>
public abstract class TableRow
{
    public Sex Sex { get; init; }
    public int[] Age { get; private set; } = [];
    public double[] Lx { get; private set; } = [];
    public double[] Ax { get; private set; } = [];

    public LifeTable ToTable() => LifeTable.FromSurvivors(Sex, new AgeGrid(Age), Lx, Ax);

    internal void CopyColumnsFrom(LifeTable table)
    {
        Age = [.. table.Ages.Ages];
        Lx = [.. table.Lx];
        Ax = [.. table.Ax];
    }
}
