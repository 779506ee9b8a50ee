using CsCheck;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Testing;
using MathNet.Numerics.Distributions;

namespace LifeTableApi.Domain.Tests;

public class LastGroupTests
{
    private static readonly Gen<Siler> Laws = Gen.Select(Gen.Double[1e-5, 4e-5], Gen.Double[0.085, 0.095])
        .Select((level, slope) => new Siler(Senescent: level, Slope: slope));

    [Theory]
    [InlineData(1, 60)]
    [InlineData(1, 84)]
    [InlineData(5, 65)]
    [InlineData(5, 80)]
    public void A_group_that_continues_the_curve_is_closed(int width, int last)
    {
        foreach (var law in Laws.Cases(10))
        {
            var longer = law.Table(Grid(width, last + width));

            Assert.Equal(last + width, LastGroup.EndByRates(longer.Ages.Ages[..^1], longer.Mx[..^1]));
        }
    }

    [Theory]
    [InlineData(1, 84)]
    [InlineData(1, 94)]
    [InlineData(5, 65)]
    [InlineData(5, 80)]
    [InlineData(5, 90)]
    [InlineData(10, 80)]
    public void A_group_of_all_older_ages_is_open(int width, int last)
    {
        foreach (var table in Laws.Cases(10).Select(law => law.Table(Grid(width, last))))
            Assert.Null(LastGroup.EndByRates(table.Ages.Ages, table.Mx));
    }

    [Fact]
    public void A_rate_far_below_the_curve_does_not_continue_it()
    {
        var table = new Siler().Table(AgeGrid.Abridged(80));

        Assert.Null(LastGroup.EndByRates(table.Ages.Ages, [.. table.Mx[..^1], table.Mx[^2] / 2]));
    }

    [Theory]
    [InlineData(2_000)]
    [InlineData(20_000)]
    public void Chance_seldom_closes_the_open_group_of_a_small_area(int people)
    {
        const int Areas = 500;
        var table = new Siler().Table(AgeGrid.Abridged(85));
        double[] population = [.. table.PersonYears.Select(years => people * years / table.PersonYears.Sum())];
        var random = new Random(1982);

        bool LooksClosed()
        {
            double[] deaths = [.. population.Select((count, i) => (double)Poisson.Sample(random, count * table.Mx[i]))];
            double[] rates = [.. deaths.Zip(population, (died, count) => died / count)];
            return LastGroup.EndByRates(table.Ages.Ages, rates, deaths, population) is not null;
        }

        Assert.InRange(Enumerable.Range(0, Areas).Count(_ => LooksClosed()), 0, Areas / 100);
    }

    [Theory]
    [InlineData(0.42, 85)]
    [InlineData(0.15, null)]
    [InlineData(0, null)]
    public void A_last_probability_is_closed_if_it_follows_from_the_one_before(double last, int? end) =>
        Assert.Equal(end, LastGroup.EndByProbabilities([70, 75, 80], [0.18, 0.28, last]));

    private static AgeGrid Grid(int width, int openAge) =>
        new(Enumerable.Range(0, openAge / width + 1).Select(group => group * width));
}
