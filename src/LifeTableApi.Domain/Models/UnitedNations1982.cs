using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Models;

/// <summary>One pattern and sex of the UN's 1982 tables: ½·ln(q / (1 − q)) = pattern + c1·u1.</summary>
internal sealed class UnitedNations1982(ModelCoefficients coefficients, ModelFamily family, Sex sex)
{
    private readonly UnPattern[] pattern =
    [
        .. coefficients.UnPatterns.Where(row => row.Family == family && row.Sex == sex).OrderBy(row => row.Age),
    ];

    /// <summary>The parameter is c1.</summary>
    public ModelCurve Curve => new(At, -22, 5);

    private LifeTable At(double c1)
    {
        var ages = ModelCurve.Ages;
        var logits = Array.ConvertAll(pattern, row => row.Logit + c1 * row.LevelComponent);

        // The patterns end at 80–84. Beyond, the logit keeps the pace of its last fifteen years.
        var pace = (logits[^1] - logits[^4]) / 3;
        var qx = Vectors.Of(ages.Count, i =>
            1 - Identities.Surviving(i < logits.Length ? logits[i] : logits[^1] + pace * (i - logits.Length + 1))
        );

        var hazards = Vectors.Of(ages.Count, i => Identities.CumulativeHazard(qx[i]) / 5);
        var ax = Vectors.Of(ages.Count, i => i < 4 ? 2.5
            : i == ages.Open ? 1 / hazards[i]
            : AxRules.RisingHazard(hazards[i], 5, Math.Log(hazards[i + 1] / hazards[i - 1]) / 10));
        var m0 = Identities.Rate(qx[0], InfantRules.A0(InfantRule.CoaleDemeny, sex, qx[0]), 1);
        (ax[0], ax[1]) = (InfantRules.A0(InfantRule.CoaleDemeny, sex, m0), InfantRules.A1(sex, m0));
        return LifeTable.FromProbabilities(sex, ages, qx, ax);
    }
}
