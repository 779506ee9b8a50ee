using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;
using MathNet.Numerics;

namespace LifeTableApi.Domain.Models;

/// <summary>Brass's relational model around one standard: Y = alpha + beta·Y(standard).</summary>
public sealed class LogitSystem(LifeTable standard)
{
    public const double LargestAlpha = 5;

    // The open group moves with the rest, so it is followed year by year.
    private readonly LifeTable extended = Regrouping.Extend(standard, AgeGrid.OldestAge);

    /// <summary>The table on the standard's ages. An imposed q0 leaves every other q as it is (Pujol, chapter II).</summary>
    public LifeTable Table(double alpha, double beta = 1, double? q0 = null)
    {
        var surviving = Vectors.Of(extended.Ages.Count, i =>
            Identities.Surviving(alpha + beta * Identities.Logit(extended.Lx[i] / extended.Radix))
        );
        var qx = LifeTable.Probabilities(surviving[..standard.Ages.Count]);
        double[] ax = [.. standard.Ax];
        ax[^1] *= YearsInOpenGroup(surviving) / YearsInOpenGroup([.. extended.Lx]);

        if (q0 is not null && !standard.Ages.SplitsInfants)
        {
            throw new NoAnswerException(
                NoAnswerCode.AgesNotCovered,
                $"q0 = {q0} can only be imposed on a standard whose ages start 0, 1. Regroup the standard first.",
                $"q0 = {q0} solo puede imponerse a un estándar cuyas edades empiezan 0, 1. Reagrupe antes el estándar."
            );
        }
        if (standard.Ages.SplitsInfants)
        {
            qx[0] = q0 ?? qx[0];

            // Infant deaths come earlier as they become rarer. On the logit scale, a0 stays inside its year.
            static double Due(LifeTable table, double q) =>
                Identities.Logit(InfantRules.A0(InfantRule.CoaleDemeny, table.Sex, q));
            ax[0] = Identities.Surviving(
                Identities.Logit(ax[0]) + Due(standard, qx[0]) - Due(standard, standard.Qx[0])
            );
        }
        return LifeTable.FromProbabilities(standard.Sex, standard.Ages, qx, ax, standard.Radix);
    }

    /// <summary>The alpha that gives a life expectancy, with any imposed q0 already in place.</summary>
    public double AlphaFor(double e0, double beta = 1, double? q0 = null)
    {
        if (standard.E0 is null)
        {
            throw new NoAnswerException(
                NoAnswerCode.AgesNotCovered,
                $"A table that starts at age {standard.Ages.FirstAge} can't be moved to e0 = {e0}. Use one that starts at 0.",
                $"Una tabla que empieza a la edad {standard.Ages.FirstAge} no puede llevarse a e0 = {e0}. Use una que empiece en 0."
            );
        }
        double E0(double alpha) => Table(alpha, beta, q0).Ex[0];
        return Solver.Root(E0, e0, -LargestAlpha, LargestAlpha)
            ?? throw new NoAnswerException(
                NoAnswerCode.TargetOutOfRange,
                $"No logit shift of this table has e0 = {e0}. Use a value from {E0(LargestAlpha):0.##} to {E0(-LargestAlpha):0.##}.",
                $"Ningún desplazamiento logito de esta tabla tiene e0 = {e0}. Use un valor de {E0(LargestAlpha):0.##} a {E0(-LargestAlpha):0.##}."
            );
    }

    /// <summary>Least squares on the logits of observed proportions surviving. Beta is fitted unless given, or there is one point.</summary>
    public (double Alpha, double Beta, double Error) Fit(
        IReadOnlyList<int> ages,
        IReadOnlyList<double> surviving,
        double? beta,
        WarningLog warnings
    )
    {
        var onAges = Regrouping.Onto(standard, new(ages.Prepend(standard.Ages.FirstAge).Distinct().Order()), warnings);
        var xs = Vectors.Of(ages.Count, i => Identities.Logit(onAges.SurvivorsAt(ages[i]) / onAges.Radix));
        var ys = Vectors.Of(ages.Count, i => Identities.Logit(surviving[i]));
        var slope = beta ?? (ages.Count > 1 ? MathNet.Numerics.Fit.Line(xs, ys).B : 1);
        var alpha = ys.Average() - slope * xs.Average();
        if (slope > 0 && double.IsFinite(alpha))
        {
            return (
                alpha,
                slope,
                Distance.Euclidean(ys, Array.ConvertAll(xs, x => alpha + slope * x)) / Math.Sqrt(xs.Length)
            );
        }
        throw new NoAnswerException(
            NoAnswerCode.NoDeaths,
            $"No line fits the survivors at ages {ages}: both they and the standard's must fall from age to age.",
            $"Ninguna recta se ajusta a los sobrevivientes de las edades {ages}: tanto ellos como los del estándar deben bajar con la edad."
        );
    }

    private double YearsInOpenGroup(double[] lx)
    {
        var (open, years) = (standard.Ages.Open, 0.0);
        for (var i = open; i < extended.Ages.Open && lx[i] > 0; i++)
            years += double.Lerp(lx[i + 1], lx[i], extended.Ax[i]);
        return (years + lx[^1] * extended.Ex[^1]) / lx[open];
    }
}
