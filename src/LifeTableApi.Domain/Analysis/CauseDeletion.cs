using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Analysis;

/// <summary>
/// Chiang's table without one cause of death: within each group, that cause's hazard is a fixed share of the whole.
/// </summary>
public static class CauseDeletion
{
    public static LifeTable Apply(
        LifeTable table,
        IReadOnlyList<double> deaths,
        IReadOnlyList<double> causeDeaths,
        WarningLog warnings
    )
    {
        var ages = table.Ages;
        ages.Require(deaths, nameof(deaths), count => count >= 0);
        ages.Require(causeDeaths, nameof(causeDeaths), count => count >= 0);

        // Chiang's R: the share of each group's deaths from other causes.
        var remaining = Vectors.Of(ages.Count, i => deaths[i] > 0 ? 1 - causeDeaths[i] / deaths[i] : 1);
        if (remaining[^1] <= 0)
        {
            throw new NoAnswerException(
                NoAnswerCode.NoDeaths,
                new AnalysisMessages.CauseTakesAllOldestDeaths(deaths[^1], ages.OpenAge)
            );
        }

        var unknown = ages.AgesWhere(i => deaths[i] == 0 && table.Qx[i] > 0);
        if (unknown.Length > 0)
            warnings.Add(WarningCode.CauseShareUnknown, unknown[0], new AnalysisMessages.CauseShareUnknown(unknown));

        var qx = new double[ages.Count];
        var ax = new double[ages.Count];
        for (var i = 0; i < ages.Open; i++)
        {
            // p becomes p^R.
            var hazard = Identities.CumulativeHazard(table.Qx[i]);
            var remainingHazard = remaining[i] * hazard;
            qx[i] = Identities.ProbabilityOfHazard(remainingHazard);
            ax[i] = LaterAx(table.Ax[i], ages.Width(i), hazard, remainingHazard);
        }
        ax[^1] = table.Ex[^1] / remaining[^1];
        return LifeTable.FromProbabilities(table.Sex, ages, qx, ax, table.Radix);
    }

    /// <summary>Fewer deaths come later in their group, by as much as they would under a constant hazard.</summary>
    private static double LaterAx(double a, int n, double hazard, double remainingHazard)
    {
        var shareLostBefore = 1 - Identities.ConstantHazardShare(hazard);
        var shareLostAfter = 1 - Identities.ConstantHazardShare(remainingHazard);
        return n - (n - a) * shareLostAfter / shareLostBefore;
    }
}
