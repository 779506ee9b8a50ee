using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Forecasting;

/// <summary>
/// The pace is learned on e0, so a table that starts later borrows its younger ages from a model, for that alone.
/// </summary>
internal static class YoungerAges
{
    /// <summary>Abridged groups up to the first age, and then the table's own.</summary>
    public static AgeGrid FromBirth(AgeGrid ages) => new([.. AgeGrid.Abridged(ages.FirstAge).Ages[..^1], .. ages.Ages]);

    /// <summary>
    /// The table's rates, after those of the log-quadratic table that has its life expectancy at its first age.
    /// </summary>
    public static double[] Before(LifeTable table)
    {
        var firstAge = table.Ages.FirstAge;
        if (firstAge == 0)
            return [.. table.Mx];

        var curve = new LogQuadratic(PublishedFigures.Coefficients, table.Sex).Curve;
        double ExpectancyAtFirstAge(double h)
        {
            var model = curve.At(h);
            return Vectors.Interpolate(model.Ages.Count, i => model.Ages[i], i => model.Ex[i], firstAge);
        }

        var nearerEnd = table.Ex[0] > ExpectancyAtFirstAge(curve.Low) ? curve.Low : curve.High;
        var matched = curve.At(Solver.Root(ExpectancyAtFirstAge, table.Ex[0], curve.Low, curve.High) ?? nearerEnd);
        var youngerGroups = AgeGrid.Abridged(firstAge).Open;
        return [.. matched.Mx[..youngerGroups], .. table.Mx];
    }
}
