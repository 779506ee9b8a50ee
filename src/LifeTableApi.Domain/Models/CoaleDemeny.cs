using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Models;

/// <summary>
/// One region and sex of Coale, Demeny and Vaughan (1983), rebuilt from their regressions of q on e10.
/// </summary>
internal sealed class CoaleDemeny(ModelCoefficients coefficients, ModelFamily family, Sex sex)
{
    public const int Levels = 25;

    // From this q0 their infant factors are constants.
    private const double HighQ0 = 0.1;

    // Their Gompertz curve runs through the rates at these two ages.
    private const double LastRegressedAge = 77.5;
    private const double AnchorAge = 105;

    // It is integrated in fifths of a year.
    private const double Step = 0.2;

    // Held where a five-year q would round to 1, long after the last survivor.
    private const double HighestHazard = 4;

    private readonly double[] e10ByLevel =
    [
        .. coefficients
            .CoaleDemenyLevels.Where(row => row.Family == family && row.Sex == sex)
            .OrderBy(row => row.Level)
            .Select(row => row.E10),
    ];

    private readonly CoaleDemenyRegression[] regressions =
    [
        .. coefficients
            .CoaleDemenyRegressions.Where(row => row.Family == family && row.Sex == sex)
            .OrderBy(row => row.Age),
    ];

    /// <summary>The parameter is the level, continued past both ends at the pace of the nearest step.</summary>
    public ModelCurve Curve => new(At, Low: -0.5, High: 60);

    private bool IsMale => sex == Sex.Male;

    /// <summary>
    /// The line at high mortality, the logarithmic curve at low, and their mean between their crossings.
    /// </summary>
    private static double Probability(CoaleDemenyRegression row, double e10)
    {
        var line = row.A + row.B * e10;

        // The curve is published for log10 of 10,000·q.
        var curve = Math.Pow(10, row.LogA + row.LogB * e10) / 10_000;
        if (line > curve)
            return (line + curve) / 2;

        var curveIsSteeper = Math.Log(10) * row.LogB * curve < row.B;
        return curveIsSteeper ? line : curve;
    }

    /// <summary>Their factors for the five-year groups below 80.</summary>
    private static double FiveYearAx(int age) =>
        age switch
        {
            5 => 2.25,
            75 => 2.5,
            _ => 2.6,
        };

    private LifeTable At(double level)
    {
        var levelBelow = Math.Clamp((int)Math.Floor(level), 1, Levels - 1);
        var e10 = double.Lerp(e10ByLevel[levelBelow - 1], e10ByLevel[levelBelow], level - levelBelow);

        var ages = ModelCurve.Ages;
        var qx = new double[ages.Count];
        var ax = new double[ages.Count];
        for (var i = 0; i < regressions.Length; i++)
        {
            qx[i] = Probability(regressions[i], e10);
            ax[i] = FiveYearAx(ages[i]);
        }

        ax[0] = A0(qx[0]);
        ax[1] = A1(qx[0]);
        FillOldAges(qx, ax);
        return LifeTable.FromProbabilities(sex, ages, qx, ax);
    }

    private double A0(double q0)
    {
        var earlierInEast = family == ModelFamily.East ? 0.04 : 0;
        if (q0 >= HighQ0)
            return (IsMale ? 0.33 : 0.35) - earlierInEast;

        return IsMale ? 0.0425 - earlierInEast + 2.875 * q0 : 0.05 - earlierInEast + 3 * q0;
    }

    private double A1(double q0)
    {
        var (intercept, atHighQ0) = family switch
        {
            ModelFamily.North => IsMale ? (1.859, 1.558) : (1.733, 1.570),
            ModelFamily.East => IsMale ? (1.614, 1.313) : (1.487, 1.324),
            ModelFamily.South => IsMale ? (1.541, 1.240) : (1.402, 1.239),
            _ => IsMale ? (1.653, 1.352) : (1.524, 1.361),
        };
        var slope = IsMale ? 3.013 : 1.627;
        return q0 >= HighQ0 ? atHighQ0 : intercept - slope * q0;
    }

    /// <summary>From 80 the hazard is Gompertz through m at 77.5 and at 105, which is a line in 5q75.</summary>
    private void FillOldAges(double[] qx, double[] ax)
    {
        var ages = ModelCurve.Ages;
        var q75 = qx[regressions.Length - 1];
        var lastRate = Identities.Rate(q75, a: 2.5, n: 5);
        var anchorRate = (IsMale ? 0.551 : 0.613) + 1.75 * q75;
        var slope = Math.Log(anchorRate / lastRate) / (AnchorAge - LastRegressedAge);

        for (var i = regressions.Length; i < ages.Count; i++)
        {
            var alive = 1.0;
            var years = 0.0;
            var hazard = 0.0;
            for (var t = Step / 2; t < 5; t += Step)
            {
                hazard = Math.Min(HighestHazard, lastRate * Math.Exp(slope * (ages[i] + t - LastRegressedAge)));
                var dying = alive * Identities.ProbabilityOfHazard(hazard * Step);
                alive -= dying;
                years += dying / hazard;
            }
            qx[i] = 1 - alive;
            ax[i] = i < ages.Open ? Identities.ImpliedAx(years, l: 1, next: alive, n: 5) : 1 / hazard;
        }
    }
}
