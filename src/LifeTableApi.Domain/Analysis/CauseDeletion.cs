using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Analysis;

/// <summary>Chiang's table without one cause of death: within each group, that cause's hazard is a fixed share of the whole.</summary>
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
        var remaining = Vectors.Of(ages.Count, i => deaths[i] > 0 ? 1 - causeDeaths[i] / deaths[i] : 1);
        if (remaining[^1] <= 0)
        {
            throw new NoAnswerException(
                NoAnswerCode.NoDeaths,
                $"All {deaths[^1]} deaths at {ages.OpenAge}+ are from the cause, so without it nobody would die. Use a lower open age.",
                $"Las {deaths[^1]} defunciones de {ages.OpenAge}+ son todas por la causa, así que sin ella nadie moriría. Use una edad abierta menor."
            );
        }
        if (ages.Ages.Where((_, i) => deaths[i] == 0 && table.Qx[i] > 0).ToArray() is [var firstUnknown, ..] unknown)
        {
            warnings.Add(
                WarningCode.CauseShareUnknown,
                firstUnknown,
                $"No deaths were given at ages {unknown}, so the cause's share is unknown. Mortality there is unchanged.",
                $"No se dieron defunciones en las edades {unknown}, así que se ignora el peso de la causa. La mortalidad allí no cambia."
            );
        }

        double[] qx = new double[ages.Count],
            ax = [.. table.Ax];
        for (var i = 0; i < ages.Open; i++)
        {
            var (hazard, n) = (Identities.CumulativeHazard(table.Qx[i]), ages.Width(i));
            qx[i] = Identities.ProbabilityOfHazard(remaining[i] * hazard);

            // Fewer deaths come later in their group, by as much as they would under a constant hazard.
            ax[i] =
                n
                - (n - ax[i])
                    * (1 - Identities.ConstantHazardShare(remaining[i] * hazard))
                    / (1 - Identities.ConstantHazardShare(hazard));
        }
        ax[^1] /= remaining[^1];
        return LifeTable.FromProbabilities(table.Sex, ages, qx, ax, table.Radix);
    }
}
