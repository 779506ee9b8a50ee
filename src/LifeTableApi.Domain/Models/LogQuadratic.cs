using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Models;

/// <summary>Wilmoth and others (2012): ln m = a + b·h + c·h² + v·k, with h = ln 5q0.</summary>
internal sealed class LogQuadratic(ModelCoefficients coefficients, Sex sex)
{
    // At a 5q0 below 0.9 per thousand the parabolas have turned upward, so they continue as falling lines.
    private const double LowestParabolicH = -7;

    // Below old age those lines have at least this slope, so that e0 goes on rising.
    private const double LeastSlope = 0.3;
    private const int OldAge = 80;

    // From this rate Greville's series is too short for a five-year group.
    private const double HighRate = 0.4;

    private readonly LogQuadraticTerms[] terms =
    [
        .. coefficients.LogQuadraticTerms.Where(row => row.Sex == sex).OrderBy(row => row.Age),
    ];

    /// <summary>The parameter is h, with k = 0.</summary>
    public ModelCurve Curve => new(h => At(h, k: 0), Low: -16, High: -0.3);

    /// <summary>The parameter is k, at a fixed h.</summary>
    public ModelCurve AdultCurve(double h) => new(k => At(h, k), Low: -10, High: 8);

    private static double Rate(LogQuadraticTerms row, double h, double k)
    {
        var held = Math.Max(h, LowestParabolicH);
        var onParabola = row.A + row.B * held + row.C * held * held + row.V * k;

        var tangent = row.B + 2 * row.C * held;
        var slopeBeyond = Math.Max(tangent, row.Age < OldAge ? LeastSlope : 0);
        return Math.Exp(onParabola + slopeBeyond * (h - held));
    }

    private LifeTable At(double h, double k)
    {
        var ages = ModelCurve.Ages;

        // The terms skip ages 1–4 and end at 110, whose rate holds beyond.
        var mx = Vectors.Of(ages.Count, i => Rate(terms[Math.Clamp(i - 1, 0, terms.Length - 1)], h, k));
        var ax = Vectors.Of(ages.Count, i => Ax(mx, i));
        var qx = Vectors.Of(ages.Count, i => i < ages.Open ? Identities.Probability(mx[i], ax[i], ages.Width(i)) : 1);

        // Ages 1–4 take what 5q0 leaves.
        qx[1] = (Math.Exp(h) - qx[0]) / (1 - qx[0]);
        return LifeTable.FromProbabilities(sex, ages, qx, ax);
    }

    private double Ax(double[] mx, int group)
    {
        var ages = ModelCurve.Ages;
        if (group == 0)
            return InfantAx.CoaleDemenyA0(sex, mx[0]);
        if (group == 1)
            return InfantAx.CoaleDemenyA1(sex, mx[0]);
        if (group == ages.Open)
            return 1 / mx[group];
        if (mx[group] < HighRate)
            return AxRules.Greville(ages, mx, group);

        var slope = Math.Log(mx[group + 1] / mx[group - 1]) / 10;
        return AxRules.RisingHazard(mx[group], ages.Width(group), Math.Max(0, slope));
    }
}
