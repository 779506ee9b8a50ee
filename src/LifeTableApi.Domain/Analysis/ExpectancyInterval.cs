using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using MathNet.Numerics.Distributions;

namespace LifeTableApi.Domain.Analysis;

/// <summary>Bounds on life expectancy at each of a table's ages.</summary>
public sealed record ExpectancyInterval(IReadOnlyList<double> Lower, IReadOnlyList<double> Upper)
{
    // With fewer person-years the normal approximation fails.
    private const double SmallExposure = 5000;

    /// <summary>Chiang's interval, with Silcocks's term for the open group.</summary>
    /// <param name="observed">The table built from the counts.</param>
    /// <param name="published">
    /// That table after any closure. Ages it adds take the relative error of the group they lie in.
    /// </param>
    public static ExpectancyInterval Of(
        LifeTable observed,
        DeathCounts counts,
        LifeTable published,
        double confidence,
        WarningLog warnings
    )
    {
        var exposure = counts.Exposure.Sum();
        if (exposure < SmallExposure)
        {
            warnings.Add(
                WarningCode.SmallPopulation,
                null,
                new AnalysisMessages.SmallPopulation(exposure, SmallExposure)
            );
        }

        var errors = StandardErrors(observed, counts);
        var z = Normal.InvCDF(mean: 0, stddev: 1, 0.5 + confidence / 2);
        var lower = new double[published.Ages.Count];
        var upper = new double[published.Ages.Count];
        for (var i = 0; i < published.Ages.Count; i++)
        {
            var source = observed.Ages.GroupOf(published.Ages[i]);
            var margin = z * errors[source] * published.Ex[i] / observed.Ex[source];
            lower[i] = Math.Max(0, published.Ex[i] - margin);
            upper[i] = published.Ex[i] + margin;
        }

        var firstCut = Array.IndexOf(lower, 0);
        if (firstCut >= 0)
        {
            var age = published.Ages[firstCut];
            warnings.Add(WarningCode.IntervalCutAtZero, age, new AnalysisMessages.IntervalCutAtZero(age));
        }
        return new ExpectancyInterval(lower, upper);
    }

    /// <summary>
    /// From the top down: Var e(x) = p²·Var e(x+n) + (n − a + e(x+n))²·Var q, where Var q = q²·p / D.
    /// </summary>
    private static double[] StandardErrors(LifeTable table, DeathCounts counts)
    {
        var errors = new double[table.Ages.Count];

        // Silcocks: e = 1 / m, and m has the relative variance 1 / D.
        var variance = table.Ex[^1] * table.Ex[^1] / counts.Deaths[^1];
        errors[^1] = Math.Sqrt(variance);

        for (var i = table.Ages.Open - 1; i >= 0; i--)
        {
            var q = table.Qx[i];
            var p = 1 - q;
            var yearsLost = table.Ages.Width(i) - table.Ax[i] + table.Ex[i + 1];

            variance *= p * p;
            if (counts.Deaths[i] > 0)
                variance += yearsLost * yearsLost * q * q * p / counts.Deaths[i];

            errors[i] = Math.Sqrt(variance);
        }
        return errors;
    }
}
