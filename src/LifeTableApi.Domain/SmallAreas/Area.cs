using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.SmallAreas;

/// <summary>
/// One area's counts as the fits take them: its sexes' groups end to end, as cells. A sex that it lacks has no
/// exposure.
/// </summary>
internal sealed record Area(string Name, double[] Deaths, double[] Exposure)
{
    public double TotalDeaths { get; } = Deaths.Sum();

    public double TotalExposure { get; } = Exposure.Sum();

    public static double[] Sum(IReadOnlyList<Area> areas, Func<Area, double[]> column)
    {
        var sums = new double[column(areas[0]).Length];
        foreach (var area in areas)
            Vectors.AddScaled(sums, column(area), 1);

        return sums;
    }

    /// <summary>The region's deaths in each cell, with half a death where it had none.</summary>
    public static double[] PooledDeaths(IReadOnlyList<Area> areas) =>
        Array.ConvertAll(Sum(areas, area => area.Deaths), ZeroDeaths.RaisedToHalf);

    /// <summary>The region's rate in each cell; 0 where it has nobody.</summary>
    public static double[] PooledRates(IReadOnlyList<Area> areas) =>
        [
            .. PooledDeaths(areas)
                .Zip(Sum(areas, area => area.Exposure), (deaths, exposure) => exposure > 0 ? deaths / exposure : 0),
        ];
}
