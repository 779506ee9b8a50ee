using LifeTableApi.Domain.Closing;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Smoothing;

/// <summary>One table's counts, smoothed into rates for single years.</summary>
/// <param name="Evidence">What they tell a closure.</param>
/// <param name="Lambda">Graduation's weight of smoothness.</param>
public sealed record SmoothedCounts(AgeGrid Ages, FittedRates Fitted, OpenGroupEvidence Evidence, double? Lambda)
{
    /// <summary>
    /// A group that starts at age 0 lies on no smooth curve, and the open one has no single age: both keep their own
    /// rates.
    /// </summary>
    public static SmoothedCounts ByGraduation(DeathCounts counts, WarningLog warnings)
    {
        var given = counts.Ages;
        var share = counts.Evidence.CountedShare;
        var first = given.FirstAge == 0 ? 1 : 0;
        int[] bounds = [.. given.Ages[first..]];
        var smoothed = first..given.Open;

        var exposure = Graduation.Split(bounds, [.. counts.Exposure.Take(smoothed)]);
        var graduation = Graduation.Of(
            bounds,
            [.. counts.Deaths.Take(smoothed)],
            [.. exposure.Select(years => years * share)]
        );
        if (graduation.IsAtBound)
            warnings.Add(WarningCode.SmoothingAtBound, null, new SmoothingMessages.LambdaAtBound(graduation.Lambda));
        if (first == 1 && counts.Deaths[0] == 0)
            warnings.Add(WarningCode.ZeroRateReplaced, 0, new SmoothingMessages.InfantDeathLent());

        // Each group kept apart has the log rate ln(D / E), with the variance 1 / D.
        (double LogRate, double Variance) Apart(int group)
        {
            var deaths = ZeroDeaths.RaisedToHalf(counts.Deaths[group]);
            return (Math.Log(deaths / (counts.Exposure[group] * share)), 1 / deaths);
        }

        var ages = new AgeGrid([.. given.Ages[..first], .. AgeGrid.SingleYears(given.OpenAge, bounds[0]).Ages]);
        var fitted = Beside(graduation.Fitted, first == 1 ? Apart(0) : null, Apart(given.Open));
        var evidence = counts.Evidence with
        {
            Exposure = [.. counts.Exposure.Take(first), .. exposure, counts.Exposure[^1]],
        };
        return new SmoothedCounts(ages, fitted, evidence, graduation.Lambda);
    }

    /// <summary>
    /// To an open age of 100, where the standard's own open group moves with age 99. The counts' open group is taken to
    /// be spread over its ages as the standard's person-years are.
    /// </summary>
    public static SmoothedCounts ByTopals(DeathCounts counts, LifeTable standard, WarningLog warnings)
    {
        var years = Regrouping.Onto(standard, AgeGrid.SingleYears(Topals.Ages), warnings: []);
        if (years.Ages.AgesWhere(age => years.Mx[age] == 0) is [var zeroAge, ..])
            throw new NoAnswerException(NoAnswerCode.NoDeaths, new SmoothingMessages.StandardHasZero(zeroAge));

        var groups = new AgeGrid(counts.Ages.Ages.Where(age => age < Topals.Ages).DefaultIfEmpty(counts.Ages.FirstAge));
        if (groups.FirstAge >= Topals.Ages)
        {
            throw new NoAnswerException(
                NoAnswerCode.AgesNotCovered,
                new SmoothingMessages.TooOldForTopals(groups.FirstAge)
            );
        }
        if (groups.Count < counts.Ages.Count)
        {
            warnings.Add(
                WarningCode.GroupsMerged,
                groups.OpenAge,
                new SmoothingMessages.MergedForTopals(groups.OpenAge)
            );
        }

        var deaths = counts.Ages.Sum(counts.Deaths, groups);
        var exposure = Array.ConvertAll(counts.Ages.Sum(counts.Exposure, groups), years =>
            years * counts.Evidence.CountedShare
        );
        var standardLogs = Vectors.Of(Topals.Ages, age => Math.Log(years.Mx[age]));
        var fitted = Topals.Fit(
            [.. groups.Ages, Topals.Ages],
            deaths,
            exposure,
            standardLogs,
            [.. years.PersonYears[groups.OpenAge..^1]]
        );

        var ages = AgeGrid.SingleYears(Topals.Ages, groups.FirstAge);
        int FittedAge(int group) => Math.Min(ages[group], Topals.Ages - 1);
        var logRates = Vectors.Of(ages.Count, i =>
            fitted.LogRates[FittedAge(i)] + Math.Log(years.Mx[ages[i]]) - standardLogs[FittedAge(i)]
        );
        var covariance = SquareMatrix.Of(ages.Count, (i, j) => fitted.Covariance[FittedAge(i), FittedAge(j)]);
        return new SmoothedCounts(
            ages,
            new FittedRates(logRates, covariance, fitted.DegreesOfFreedom),
            new OpenGroupEvidence(OpenGroupData.Rate),
            Lambda: null
        );
    }

    /// <summary>The curve between two independent rates.</summary>
    private static FittedRates Beside(
        FittedRates curve,
        (double LogRate, double Variance)? before,
        (double LogRate, double Variance) after
    )
    {
        double[] logRates = before is { } infants
            ? [infants.LogRate, .. curve.LogRates, after.LogRate]
            : [.. curve.LogRates, after.LogRate];
        var offset = before is null ? 0 : 1;

        var covariance = new SquareMatrix(logRates.Length);
        for (var x = 0; x < curve.LogRates.Count; x++)
            curve.Covariance.Row(x).CopyTo(covariance.Row(offset + x)[offset..]);

        covariance[0, 0] += before?.Variance ?? 0;
        covariance[logRates.Length - 1, logRates.Length - 1] = after.Variance;
        return new FittedRates(logRates, covariance, curve.DegreesOfFreedom + offset + 1);
    }
}
