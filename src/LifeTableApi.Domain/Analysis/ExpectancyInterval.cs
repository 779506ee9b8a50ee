using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using MathNet.Numerics.Distributions;

namespace LifeTableApi.Domain.Analysis;

/// <summary>Bounds on life expectancy at each of a table's ages.</summary>
public sealed record ExpectancyInterval(IReadOnlyList<double> Lower, IReadOnlyList<double> Upper)
{
    private const double SmallExposure = 5000;

    /// <summary>Chiang's interval, with Silcocks's term for the open group.</summary>
    /// <param name="observed">The table built from the counts.</param>
    /// <param name="published">That table after any closure. Ages it adds take the relative error of the group they lie in.</param>
    public static ExpectancyInterval Of(
        LifeTable observed,
        DeathCounts counts,
        LifeTable published,
        double confidence,
        WarningLog warnings
    )
    {
        if (counts.Exposure.Sum() is < SmallExposure and var exposure)
        {
            warnings.Add(
                WarningCode.SmallPopulation,
                null,
                $"The table rests on {exposure:0} person-years. Below {SmallExposure}, life expectancy is biased upward and its interval is too narrow. Pool more years or areas.",
                $"La tabla se basa en {exposure:0} años-persona. Bajo {SmallExposure}, la esperanza de vida se sobrestima y su intervalo es demasiado estrecho. Agrupe más años o áreas."
            );
        }

        var (errors, z) = (StandardErrors(observed, counts), Normal.InvCDF(0, 1, 0.5 + confidence / 2));
        double[] lower = new double[published.Ages.Count],
            upper = new double[published.Ages.Count];
        for (int i = 0, source = 0; i < lower.Length; i++)
        {
            while (source < observed.Ages.Open && observed.Ages[source + 1] <= published.Ages[i])
                source++;
            var margin = z * errors[source] * published.Ex[i] / observed.Ex[source];
            (lower[i], upper[i]) = (Math.Max(0, published.Ex[i] - margin), published.Ex[i] + margin);
        }

        if (Array.IndexOf(lower, 0) is >= 0 and var cut)
        {
            warnings.Add(
                WarningCode.IntervalCutAtZero,
                published.Ages[cut],
                $"At age {published.Ages[cut]} deaths are so few that the interval reaches below zero. exLower is set to 0 wherever it does.",
                $"A la edad {published.Ages[cut]} hay tan pocas defunciones que el intervalo baja de cero. exLower vale 0 donde eso ocurre."
            );
        }
        return new(lower, upper);
    }

    private static double[] StandardErrors(LifeTable table, DeathCounts counts)
    {
        var errors = new double[table.Ages.Count];
        var variance = table.Ex[^1] * table.Ex[^1] / counts.Deaths[^1];
        errors[^1] = Math.Sqrt(variance);
        for (var i = table.Ages.Open - 1; i >= 0; i--)
        {
            var (q, yearsLost) = (table.Qx[i], table.Ages.Width(i) - table.Ax[i] + table.Ex[i + 1]);
            variance *= (1 - q) * (1 - q);
            if (counts.Deaths[i] > 0)
                variance += yearsLost * yearsLost * q * q * (1 - q) / counts.Deaths[i];
            errors[i] = Math.Sqrt(variance);
        }
        return errors;
    }
}
