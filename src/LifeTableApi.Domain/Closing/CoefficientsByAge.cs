using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Closing;

internal static class CoefficientsByAge
{
    /// <summary>
    /// A row for every age, from rows that start with every fifth one. The end rows hold beyond them.
    /// </summary>
    public static double[][] Interpolate(IEnumerable<string[]> rows)
    {
        var fitted = rows.Select(row => Array.ConvertAll(row, PublishedFigures.Number)).ToArray();

        double At(int age, int column) =>
            Vectors.Interpolate(fitted.Length, i => fitted[i][0], i => fitted[i][column], age);

        var ages = Enumerable.Range(0, AgeGrid.OldestAge + 1);
        return [.. ages.Select(age => Vectors.Of(fitted[0].Length - 1, column => At(age, column + 1)))];
    }
}
