using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Models;

/// <summary>Wilmoth and others (2012): ln m = a + b·h + c·h² + v·k, with h = ln 5q0.</summary>
internal sealed class LogQuadratic(ModelCoefficients coefficients, Sex sex)
{
    // At a 5q0 below 0.9 per thousand the parabolas have turned upward, so they continue as falling lines.
    private const double LowestParabolicH = -7;

    private readonly LogQuadraticTerms[] terms =
    [
        .. coefficients.LogQuadraticTerms.Where(row => row.Sex == sex).OrderBy(row => row.Age),
    ];

    /// <summary>The parameter is h, with k = 0.</summary>
    public ModelCurve Curve => new(h => At(h, 0), -16, -0.3);

    /// <summary>The parameter is k, at a fixed h.</summary>
    public ModelCurve AdultCurve(double h) => new(k => At(h, k), -10, 8);

    private LifeTable At(double h, double k)
    {
        var ages = ModelCurve.Ages;

        // The terms skip ages 1–4 and end at 110, whose rate holds beyond.
        var mx = Vectors.Of(ages.Count, i => Rate(terms[Math.Clamp(i - 1, 0, terms.Length - 1)], h, k));
        var ax = Vectors.Of(ages.Count, i => i == ages.Open ? 1 / mx[i]
            : i < 2 || mx[i] < 0.4 ? AxRules.Greville(ages, mx, i)
            : AxRules.RisingHazard(mx[i], ages.Width(i), Math.Max(0, Math.Log(mx[i + 1] / mx[i - 1]) / 10)));
        (ax[0], ax[1]) = (InfantRules.A0(InfantRule.CoaleDemeny, sex, mx[0]), InfantRules.A1(sex, mx[0]));

        var qx = Vectors.Of(ages.Count, i => i < ages.Open ? Identities.Probability(mx[i], ax[i], ages.Width(i)) : 1);
        qx[1] = (Math.Exp(h) - qx[0]) / (1 - qx[0]);
        return LifeTable.FromProbabilities(sex, ages, qx, ax);
    }

    private static double Rate(LogQuadraticTerms row, double h, double k)
    {
        var held = Math.Max(h, LowestParabolicH);
        var slope = Math.Max(0, row.B + 2 * row.C * held);
        return Math.Exp(
            row.A
                + row.B * held
                + row.C * held * held
                + row.V * k
                + (row.Age < 80 ? Math.Max(slope, 0.3) : slope) * (h - held)
        );
    }
}
