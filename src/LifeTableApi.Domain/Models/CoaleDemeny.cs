using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Models;

/// <summary>One region and sex of Coale, Demeny and Vaughan (1983), rebuilt from their regressions of q on e10.</summary>
internal sealed class CoaleDemeny(ModelCoefficients coefficients, ModelFamily family, Sex sex)
{
    public const int Levels = 25;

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
    public ModelCurve Curve => new(At, -0.5, 60);

    private LifeTable At(double level)
    {
        var below = Math.Clamp((int)Math.Floor(level), 1, Levels - 1);
        var e10 = double.Lerp(e10ByLevel[below - 1], e10ByLevel[below], level - below);

        var ages = ModelCurve.Ages;
        double[] qx = new double[ages.Count],
            ax = new double[ages.Count];
        for (var i = 0; i < regressions.Length; i++)
        {
            (qx[i], ax[i]) = (
                Probability(regressions[i], e10),
                ages[i] switch
                {
                    5 => 2.25,
                    75 => 2.5,
                    _ => 2.6,
                }
            );
        }
        (ax[0], ax[1]) = InfantFactors(qx[0]);
        FillOldAges(qx, ax, regressions.Length);
        return LifeTable.FromProbabilities(sex, ages, qx, ax);
    }

    private static double Probability(CoaleDemenyRegression row, double e10)
    {
        var (line, curve) = (row.A + row.B * e10, Math.Pow(10, row.LogA + row.LogB * e10) / 10_000);
        if (line > curve)
            return (line + curve) / 2;
        var curveIsSteeper = Math.Log(10) * row.LogB * curve < row.B;
        return curveIsSteeper ? line : curve;
    }

    private (double A0, double A1) InfantFactors(double q0)
    {
        var male = sex == Sex.Male;
        var (a1AtZero, a1AtHigh) = family switch
        {
            ModelFamily.North => male ? (1.859, 1.558) : (1.733, 1.570),
            ModelFamily.East => male ? (1.614, 1.313) : (1.487, 1.324),
            ModelFamily.South => male ? (1.541, 1.240) : (1.402, 1.239),
            _ => male ? (1.653, 1.352) : (1.524, 1.361),
        };
        var east = family == ModelFamily.East ? 0.04 : 0;
        if (q0 >= 0.1)
            return ((male ? 0.33 : 0.35) - east, a1AtHigh);
        return male
            ? (0.0425 - east + 2.875 * q0, a1AtZero - 3.013 * q0)
            : (0.05 - east + 3 * q0, a1AtZero - 1.627 * q0);
    }

    /// <summary>From 80 the hazard is Gompertz through m at 77.5 and at 105, integrated in fifths of a year.</summary>
    private void FillOldAges(double[] qx, double[] ax, int from)
    {
        const double Step = 0.2;
        var at77 = Identities.Rate(qx[from - 1], 2.5, 5);
        var slope = Math.Log(((sex == Sex.Male ? 0.551 : 0.613) + 1.75 * qx[from - 1]) / at77) / 27.5;
        for (var i = from; i < qx.Length; i++)
        {
            double alive = 1,
                years = 0,
                hazard = 0;
            for (var t = Step / 2; t < 5; t += Step)
            {
                // Held where a five-year q would round to 1, long after the last survivor.
                hazard = Math.Min(4, at77 * Math.Exp(slope * (ModelCurve.Ages[i] + t - 77.5)));
                var dying = alive * Identities.ProbabilityOfHazard(hazard * Step);
                (alive, years) = (alive - dying, years + dying / hazard);
            }
            (qx[i], ax[i]) = (1 - alive, i < qx.Length - 1 ? Identities.ImpliedAx(years, 1, alive, 5) : 1 / hazard);
        }
    }
}
