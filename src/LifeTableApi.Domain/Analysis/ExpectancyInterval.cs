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

    // From this open age L = l / m has no bias to speak of, and offices reproduce Chiang's interval digit for digit.
    private const int PublishedMethodFromAge = 85;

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
    ) =>
        AfterClosure(
            observed,
            counts,
            new ClosedTable(published, Fit: null, ExpectancyChange: 0),
            confidence,
            warnings
        );

    /// <summary>
    /// The same, with the error of the closure. The automatic one, and an extrapolated input, have the estimate's in
    /// place of Silcocks's term. Any other, if it is biased by more than chance, has its interval stretched to hold the
    /// automatic one's.
    /// </summary>
    public static ExpectancyInterval AfterClosure(
        LifeTable observed,
        DeathCounts counts,
        ClosedTable closed,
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

        var z = Normal.InvCDF(mean: 0, stddev: 1, 0.5 + confidence / 2);
        return Uncut(observed, counts, closed, z).CutAtZero(closed.Table.Ages, warnings);
    }

    private static ExpectancyInterval Uncut(LifeTable observed, DeathCounts counts, ClosedTable closed, double z)
    {
        var published = closed.Table;
        if (closed is { Law: ClosureLaw.Automatic, Estimate: { } used, OpenEx: { } openEx })
        {
            var estimated = observed.WithOpenEx(openEx);
            return Around(published, estimated, StandardErrors(estimated, counts, used.RelativeError), z);
        }

        if (closed is { WasExtrapolated: true, Estimate: { } extrapolation })
            return Around(published, observed, StandardErrors(observed, counts, extrapolation.RelativeError), z);

        // Silcocks: e = 1 / m, and m has the relative variance 1 / D.
        var byChance = Around(
            published,
            observed,
            StandardErrors(observed, counts, 1 / Math.Sqrt(counts.Deaths[^1])),
            z
        );
        if (closed is not { IsBiased: true, Estimate: { } estimate } || observed.Ages.OpenAge >= PublishedMethodFromAge)
            return byChance;

        var best = observed.WithOpenEx(estimate.Expectancy);
        var chanceExplainsIt = byChance.Lower[0] <= best.Ex[0] && best.Ex[0] <= byChance.Upper[0];
        return chanceExplainsIt
            ? byChance
            : byChance.Holding(published, best, StandardErrors(best, counts, estimate.RelativeError), z);
    }

    /// <summary>Each published age takes the relative error of the source's group that it lies in.</summary>
    private static ExpectancyInterval Around(LifeTable published, LifeTable source, double[] errors, double z)
    {
        var lower = new double[published.Ages.Count];
        var upper = new double[published.Ages.Count];
        for (var i = 0; i < published.Ages.Count; i++)
        {
            var group = source.Ages.GroupOf(published.Ages[i]);
            var margin = z * errors[group] * published.Ex[i] / source.Ex[group];
            lower[i] = published.Ex[i] - margin;
            upper[i] = published.Ex[i] + margin;
        }
        return new ExpectancyInterval(lower, upper);
    }

    /// <summary>
    /// From the top down: Var e(x) = p²·Var e(x+n) + (n − a + e(x+n))²·Var q, where Var q = q²·p / D.
    /// </summary>
    private static double[] StandardErrors(LifeTable table, DeathCounts counts, double openRelativeError)
    {
        var errors = new double[table.Ages.Count];
        errors[^1] = table.Ex[^1] * openRelativeError;

        var variance = errors[^1] * errors[^1];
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

    /// <summary>
    /// Stretched to hold the interval around another table, in the same proportion at the ages that one lacks.
    /// </summary>
    private ExpectancyInterval Holding(LifeTable published, LifeTable other, double[] otherErrors, double z)
    {
        double[] lower = [.. Lower];
        double[] upper = [.. Upper];
        for (var i = 0; i < published.Ages.Count; i++)
        {
            var group = other.Ages.GroupOf(published.Ages[i]);
            var proportion = published.Ex[i] / published.ExpectancyAt(other.Ages[group]);
            lower[i] = Math.Min(lower[i], proportion * (other.Ex[group] - z * otherErrors[group]));
            upper[i] = Math.Max(upper[i], proportion * (other.Ex[group] + z * otherErrors[group]));
        }
        return new ExpectancyInterval(lower, upper);
    }

    private ExpectancyInterval CutAtZero(AgeGrid ages, WarningLog warnings)
    {
        if (ages.AgesWhere(group => Lower[group] <= 0) is not [var firstCut, ..])
            return this;

        warnings.Add(WarningCode.IntervalCutAtZero, firstCut, new AnalysisMessages.IntervalCutAtZero(firstCut));
        return this with { Lower = [.. Lower.Select(bound => Math.Max(0, bound))] };
    }
}
