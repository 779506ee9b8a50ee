using System.Text.Json;

namespace LifeTableApi.Testing;

/// <summary>A short request with a long answer: two tables of 131 ages, some 48 KB of JSON, for each date.</summary>
public static class LargeForecast
{
    public const string Route = "projections/lee-carter/by-sex";
    public const string BatchRoute = "batch/lee-carter-by-sex";
    public const int MostDates = 500;
    public const int Ages = 131;

    private static readonly int[] Years = [2000, 2010, 2020];

    public static string Request(int dates)
    {
        var request = new
        {
            age = Enumerable.Range(0, Ages),
            years = Years,
            dates = Enumerable.Range(1, dates).Select(tenths => Years[^1] + tenths / 10.0),
            male = new { mx = Years.Select(year => Rates(year, level: 1.2)) },
            female = new { mx = Years.Select(year => Rates(year, level: 1)) },
        };
        return JsonSerializer.Serialize(request);
    }

    public static string Batch(int lines, int dates) => string.Join('\n', Enumerable.Repeat(Request(dates), lines));

    /// <summary>Made up: childhood, a constant and a logistic old age, all falling by 1% a year.</summary>
    private static IEnumerable<double> Rates(int year, double level)
    {
        var scale = level * Math.Pow(0.99, year - Years[0]);
        for (var age = 0; age < Ages; age++)
        {
            var gompertz = 0.00003 * Math.Exp(0.095 * age);
            var rate = 0.02 * Math.Exp(-1.5 * age) + 0.0004 + gompertz / (1 + gompertz);
            yield return Math.Round(scale * rate, 6);
        }
    }
}
