using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests;

/// <summary>Assertions on whole columns and tables.</summary>
internal static class Near
{
    public static void Equal(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance) =>
        Assert.Equal(expected, actual, (one, other) => Math.Abs(one - other) <= tolerance);

    public static void Relative(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance) =>
        Assert.Equal(expected, actual, (one, other) => Math.Abs(one - other) <= tolerance * Math.Abs(one));

    public static void ObeysIdentities(LifeTable table)
    {
        for (var i = 0; i < table.Ages.Open; i++)
        {
            Assert.True(table.Qx[i] is >= 0 and < 1);
            Assert.True(table.Ax[i] > 0 && table.Ax[i] < table.Ages.Width(i));
            RowObeysIdentities(table, i, table.Ages.Width(i), table.Lx[i + 1]);
        }

        Assert.Equal(1, table.Qx[^1]);
        RowObeysIdentities(table, table.Ages.Open, n: 0, nextSurvivors: 0);
    }

    private static void RowObeysIdentities(LifeTable table, int i, int n, double nextSurvivors)
    {
        var tolerance = 1e-10 * table.Lx[i];
        Assert.Equal(table.Dx[i], table.Lx[i] - nextSurvivors, tolerance);
        Assert.Equal(table.Dx[i], table.Lx[i] * table.Qx[i], tolerance);
        Assert.Equal(table.Dx[i], table.Mx[i] * table.PersonYears[i], tolerance);
        Assert.Equal(table.PersonYears[i], n * nextSurvivors + table.Ax[i] * table.Dx[i], tolerance);
        Assert.Equal(table.Tx[i], table.PersonYears.Skip(i).Sum(), tolerance);
        Assert.Equal(table.Tx[i], table.Ex[i] * table.Lx[i], tolerance);
    }
}
