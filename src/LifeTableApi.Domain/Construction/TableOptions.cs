using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Construction;

public sealed record TableOptions
{
    public static TableOptions Default { get; } = new();

    public double Radix { get; init; } = LifeTable.DefaultRadix;

    public AxRule AxRule { get; init; }

    public InfantRule InfantRule { get; init; }

    /// <summary>Overrides the rules group by group; a null entry leaves that group to them.</summary>
    public IReadOnlyList<double?>? Ax { get; init; }

    /// <summary>A measured probability of dying in the first year, which replaces the infant rate.</summary>
    public double? Q0 { get; init; }

    /// <summary>Life expectancy in the open group: the same as the last <see cref="Ax"/>.</summary>
    public double? OpenEx { get; init; }

    internal double? GivenOpenEx => OpenEx ?? Ax?[^1];
}
