using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Tests;

/// <summary>
/// Rates at 80 to 99 are those of World Population Prospects 2019 for 2015–2020. Those expected at 100–104, 105–109 and
/// 130–134 are from cokannisto, in MortCast 2.8-0.
/// </summary>
public class CoherentKannistoTests
{
    private static readonly AgeGrid Ages = AgeGrid.Abridged(100, firstAge: 80);
    private static readonly double[] Midpoints = [102.5, 107.5, 132.5];

    private static readonly double[] ChileanMen = [0.073948624, 0.11712725, 0.17733857, 0.2690797, 0.34633576];
    private static readonly double[] ChileanWomen = [0.05332502, 0.091452203, 0.14386729, 0.21596692, 0.32462074];
    private static readonly double[] MalaysianMen = [0.081491298, 0.1111009, 0.14857359, 0.19359569, 0.25486747];
    private static readonly double[] MalaysianWomen = [0.088856199, 0.14432851, 0.21952754, 0.30670826, 0.4818654];

    [Fact]
    public void Chiles_curves_are_MortCasts()
    {
        var curves = CoherentKannisto.Fit(Ages, ChileanMen, Ages, ChileanWomen)!;

        Near.Relative([0.38289794, 0.5099871, 0.93251953], Midpoints.Select(curves.Male.RateAt), 1e-6);
        Near.Relative([0.31684453, 0.43755484, 0.91173507], Midpoints.Select(curves.Female.RateAt), 1e-6);
    }

    [Fact]
    public void Malaysias_male_curve_is_held_at_the_female_one()
    {
        var curves = CoherentKannisto.Fit(Ages, MalaysianMen, Ages, MalaysianWomen)!;

        Near.Relative([0.29470581, 0.3883513, 0.8372218], Midpoints.Select(curves.MaleAsFitted.RateAt), 1e-6);
        Near.Relative([0.3770969, 0.47913734, 0.88168133], Midpoints.Select(curves.Male.RateAt), 1e-6);
    }

    [Fact]
    public void The_law_comes_back_from_two_different_grids()
    {
        var singles = AgeGrid.SingleYears(105);
        var abridged = AgeGrid.Abridged(85);

        var curves = CoherentKannisto.Fit(singles, Rates(singles, 0.08), abridged, Rates(abridged, 0.05))!;

        Near.Relative([0.08, 0.05, 0.11], [curves.Male.A, curves.Female.A, curves.Male.B], 1e-9);

        static double[] Rates(AgeGrid ages, double level)
        {
            var odds = Enumerable.Range(0, ages.Open).Select(i => level * Math.Exp(0.11 * (ages.Middle(i) - 80)));
            return [.. odds.Select(g => g / (1 + g)), 1];
        }
    }

    [Fact]
    public void A_group_with_no_deaths_is_left_out()
    {
        var curves = CoherentKannisto.Fit(Ages, [.. ChileanMen[..3], 0, 0.4], Ages, ChileanWomen)!;

        Assert.Equal([95], curves.MaleAgesLeftOut);
    }

    [Fact]
    public void Falling_rates_have_no_fit()
    {
        double[] falling = [0.4, 0.3, 0.2, 0.1, 0.1];

        Assert.Null(CoherentKannisto.Fit(Ages, falling, Ages, falling));
    }
}
