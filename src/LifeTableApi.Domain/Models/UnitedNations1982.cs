using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Models;

/// <summary>One pattern and sex of the UN's 1982 tables: ½·ln(q / (1 − q)) = pattern + c1·u1.</summary>
internal sealed class UnitedNations1982(ModelCoefficients coefficients, ModelFamily family, Sex sex)
{
    // The patterns end at 80–84. Beyond, the logit keeps the pace of its last fifteen years.
    private const int GroupsThatSetThePace = 3;

    // Deaths at 5–14 are taken at the middle of their groups.
    private const int FirstAdultAge = 15;

    private readonly UnPattern[] pattern =
    [
        .. coefficients.UnPatterns.Where(row => row.Family == family && row.Sex == sex).OrderBy(row => row.Age),
    ];

    /// <summary>The parameter is c1.</summary>
    public ModelCurve Curve => new(At, Low: -22, High: 5);

    private static double FiveYearAx(double[] yearlyHazards, int group)
    {
        var ages = ModelCurve.Ages;
        if (ages[group] < FirstAdultAge)
            return 2.5;
        if (group == ages.Open)
            return 1 / yearlyHazards[group];

        var slope = Math.Log(yearlyHazards[group + 1] / yearlyHazards[group - 1]) / 10;
        return AxRules.RisingHazard(yearlyHazards[group], n: 5, slope);
    }

    private LifeTable At(double c1)
    {
        var qx = Array.ConvertAll(Logits(c1), logit => 1 - Identities.Surviving(logit));
        var yearlyHazards = Array.ConvertAll(qx, q => Identities.CumulativeHazard(q) / 5);
        var ax = Vectors.Of(qx.Length, i => FiveYearAx(yearlyHazards, i));

        // The infant rules take m0, for which q0 first stands in.
        var m0 = Identities.Rate(qx[0], InfantAx.CoaleDemenyA0(sex, qx[0]), n: 1);
        ax[0] = InfantAx.CoaleDemenyA0(sex, m0);
        ax[1] = InfantAx.CoaleDemenyA1(sex, m0);
        return LifeTable.FromProbabilities(sex, ModelCurve.Ages, qx, ax);
    }

    private double[] Logits(double c1)
    {
        var published = Array.ConvertAll(pattern, row => row.Logit + c1 * row.LevelComponent);
        var last = published.Length - 1;
        var pace = (published[last] - published[last - GroupsThatSetThePace]) / GroupsThatSetThePace;
        return Vectors.Of(ModelCurve.Ages.Count, i => i <= last ? published[i] : published[last] + pace * (i - last));
    }
}
