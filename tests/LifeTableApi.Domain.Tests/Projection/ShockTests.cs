using LifeTableApi.Domain.Projection;
using MathNet.Numerics.Distributions;

namespace LifeTableApi.Domain.Tests.Projection;

public class ShockTests
{
    [Theory]
    [InlineData(2021)]
    [InlineData(2023)]
    public void A_pandemic_is_named_whether_or_not_the_series_has_recovered(int lastYear)
    {
        var years = YearsTo(lastYear);
        var e0 = Array.ConvertAll(years, year => Trend(year) - (year is 2020 or 2021 ? 2 : 0));

        Assert.Equal([2020, 2021], Shocks.Find(years, e0));
    }

    [Fact]
    public void A_shock_long_before_the_end_is_left_alone()
    {
        var years = YearsTo(2019);
        var e0 = Array.ConvertAll(years, year => Trend(year) - (year == 2010 ? 5 : 0));

        Assert.Empty(Shocks.Find(years, e0));
    }

    [Theory]
    [InlineData(0.15)]
    [InlineData(1.5)]
    public void Chance_seldom_passes_for_a_shock(double yearlyNoise)
    {
        var random = new Random(2020);
        var years = YearsTo(2019);
        double[] NoisySeries() => Array.ConvertAll(years, year => Normal.Sample(random, Trend(year), yearlyNoise));

        var flagged = Enumerable.Range(0, 200).Count(_ => Shocks.Find(years, NoisySeries()).Length > 0);

        Assert.InRange(flagged, 0, 20);
    }

    private static double[] YearsTo(int last) => [.. Enumerable.Range(2000, last - 1999).Select(year => (double)year)];

    private static double Trend(double year) => 75 + 0.2 * (year - 2000);
}
