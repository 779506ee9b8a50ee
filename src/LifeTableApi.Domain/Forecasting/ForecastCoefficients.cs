using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Numerics;

namespace LifeTableApi.Domain.Forecasting;

/// <summary>
/// One set of the coefficients that tools/fit_forecast.py fits. Each is a number, or a curve through knots.
/// </summary>
internal sealed class ForecastCoefficients
{
    private readonly Dictionary<string, (double At, double Value)[]> knotsByName;

    private ForecastCoefficients(IEnumerable<string[]> rows) =>
        knotsByName = rows.GroupBy(row => row[1])
            .ToDictionary(named => named.Key, named => named.Select(Knot).ToArray());

    /// <summary>By the last year of the data that each set saw.</summary>
    public static IReadOnlyDictionary<int, ForecastCoefficients> Sets { get; } =
        PublishedFigures
            .Rows("forecast")
            .GroupBy(row => (int)PublishedFigures.Number(row[0]))
            .ToDictionary(set => set.Key, set => new ForecastCoefficients(set));

    public double this[string name] => knotsByName[name][0].Value;

    /// <summary>The usual gain in five years, at a level of both sexes' e0.</summary>
    public double Gain(double level) => OnCurve("gain", level);

    /// <summary>The female lead toward which populations at a level move.</summary>
    public double GapTarget(double level) => OnCurve("gapTarget", level);

    public (double At, double Value)[] Knots(string name) => knotsByName[name];

    private static (double At, double Value) Knot(string[] row) =>
        (PublishedFigures.Number(row[2]), PublishedFigures.Number(row[3]));

    private double OnCurve(string name, double level)
    {
        var knots = knotsByName[name];
        return Vectors.Interpolate(knots.Length, i => knots[i].At, i => knots[i].Value, level);
    }
}
