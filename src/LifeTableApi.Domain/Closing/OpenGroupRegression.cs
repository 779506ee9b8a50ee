using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Numerics;

namespace LifeTableApi.Domain.Closing;

/// <summary>
/// At one open age, two regressions on the same terms: of ln e there, and of ln of the rate that the open group shows.
/// Their residuals move together, and that is how an observed rate corrects the expectancy.
/// </summary>
internal sealed class OpenGroupRegression(double[] row)
{
    private const int Terms = OpenGroupPredictors.Count;

    private static readonly OpenGroupRegression[] WithRates = Load("rates");
    private static readonly OpenGroupRegression[] WithCounts = Load("counts");

    public double ExpectancyVariance => row[2 * Terms];

    public double RateVariance => row[2 * Terms + 1];

    public double Covariance => row[2 * Terms + 2];

    public static OpenGroupRegression At(int openAge, bool hasAgeStructure) =>
        (hasAgeStructure ? WithCounts : WithRates)[openAge];

    public double LogExpectancy(double[] terms) => Vectors.Dot(row.AsSpan(0, Terms), terms);

    public double LogRate(double[] terms) => Vectors.Dot(row.AsSpan(Terms, Terms), terms);

    private static OpenGroupRegression[] Load(string evidence)
    {
        var rows = PublishedFigures.Rows("open-group").Where(row => row[0] == evidence).Select(row => row[1..]);
        return Array.ConvertAll(CoefficientsByAge.Interpolate(rows), row => new OpenGroupRegression(row));
    }
}
