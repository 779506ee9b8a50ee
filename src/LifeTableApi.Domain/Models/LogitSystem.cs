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
    private readonly LifeTable extended = OpenGroupTail.Extend(standard, AgeGrid.OldestAge);

    /// <summary>
    /// The table on the standard's ages. An imposed q0 leaves every other q as it is (Pujol, chapter II).
    /// </summary>
    public LifeTable Table(double alpha, double beta = 1, double? q0 = null)
    {
        var ages = standard.Ages;
        if (q0 is not null && !ages.SplitsInfants)
            throw new NoAnswerException(NoAnswerCode.AgesNotCovered, new ModelMessages.Q0NeedsInfantGroup(q0.Value));

        double StandardLogit(int i) => Identities.Logit(extended.Lx[i] / extended.Radix);

        var surviving = Vectors.Of(extended.Ages.Count, i => Identities.Surviving(alpha + beta * StandardLogit(i)));
        var qx = LifeTable.Probabilities(surviving[..ages.Count]);
        double[] ax = [.. standard.Ax];
        ax[^1] *= YearsInOpenGroup(surviving) / YearsInOpenGroup([.. extended.Lx]);
        if (ages.SplitsInfants)
        {
            qx[0] = q0 ?? qx[0];
            ax[0] = A0At(qx[0]);
        }
        return LifeTable.FromProbabilities(standard.Sex, ages, qx, ax, standard.Radix);
    }

    /// <summary>The alpha that gives a life expectancy, with any imposed q0 already in place.</summary>
    public double AlphaFor(double e0, double beta = 1, double? q0 = null)
    {
        if (standard.E0 is null)
        {
            throw new NoAnswerException(
                NoAnswerCode.AgesNotCovered,
                new ModelMessages.E0NeedsAgeZero(standard.Ages.FirstAge, e0)
            );
        }

        double E0At(double alpha) => Table(alpha, beta, q0).Ex[0];

        if (Solver.Root(E0At, e0, -LargestAlpha, LargestAlpha) is { } found)
            return found;

        var range = new ModelMessages.NoShiftReachesE0(e0, Lowest: E0At(LargestAlpha), Highest: E0At(-LargestAlpha));
        throw new NoAnswerException(NoAnswerCode.TargetOutOfRange, range);
    }

    /// <summary>
    /// Least squares on the logits of observed proportions surviving. Beta is fitted unless given, or there is one
    /// point.
    /// </summary>
    public (double Alpha, double Beta, double Error) Fit(
        IReadOnlyList<int> ages,
        IReadOnlyList<double> surviving,
        double? beta,
        WarningLog warnings
    )
    {
        var grid = new AgeGrid(ages.Union([standard.Ages.FirstAge]).Order());
        var onAges = Regrouping.Onto(standard, grid, warnings);
        if (onAges.SurvivorsAt(ages[0]) == onAges.Radix)
            throw new NoAnswerException(NoAnswerCode.NoDeaths, new ModelMessages.StandardHasNoDeaths(ages[0]));

        var standardLogits = Vectors.Of(ages.Count, i => Identities.Logit(onAges.SurvivorsAt(ages[i]) / onAges.Radix));
        var observedLogits = Vectors.Of(ages.Count, i => Identities.Logit(surviving[i]));

        var slope = beta ?? (ages.Count > 1 ? MathNet.Numerics.Fit.Line(standardLogits, observedLogits).B : 1);
        var alpha = observedLogits.Average() - slope * standardLogits.Average();
        var isLifeTable = slope > 0 && double.IsFinite(alpha);
        if (!isLifeTable)
            throw new NoAnswerException(NoAnswerCode.NoDeaths, new ModelMessages.NoLineFitsSurvivors(ages));

        var fittedLogits = Array.ConvertAll(standardLogits, logit => alpha + slope * logit);
        var rmsError = Distance.Euclidean(observedLogits, fittedLogits) / Math.Sqrt(ages.Count);
        return (alpha, slope, rmsError);
    }

    /// <summary>
    /// Infant deaths come earlier as they become rarer. Moved on the logit scale, a0 stays inside its year.
    /// </summary>
    private double A0At(double q0)
    {
        double LogitByRule(double q) => Identities.Logit(InfantAx.CoaleDemenyA0(standard.Sex, q));

        return Identities.Surviving(Identities.Logit(standard.Ax[0]) + LogitByRule(q0) - LogitByRule(standard.Qx[0]));
    }

    /// <summary>Life expectancy at the standard's open age, for survivors on the extended ages.</summary>
    private double YearsInOpenGroup(double[] lx)
    {
        var open = standard.Ages.Open;
        var years = 0.0;
        for (var i = open; i < extended.Ages.Open && lx[i] > 0; i++)
            years += double.Lerp(lx[i + 1], lx[i], extended.Ax[i]);

        return (years + lx[^1] * extended.Ex[^1]) / lx[open];
    }
}
