using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;

namespace LifeTableApi.Domain.Inversion;

/// <summary>Moya's choice of l5: one that keeps every q between 0 and 1, and makes q regular by age.</summary>
internal static class L5Choice
{
    // At the very ends of the range some q is 0 or 1, so the search keeps this share of the range clear of each.
    private const double Margin = 0.01;

    // A search that stops this close to an end, as a share of the range, was stopped by the margin.
    private const double EdgeZone = 1.5 * Margin;

    // Below this, two decimals may not tell the ends of the range apart.
    private const double SmallRadix = 1000;

    // A given l5 zigzags where, from this age on, q departs from the smoothest by the larger share; or by the smaller,
    // if it also falls with age where the smoothest rises. The shares are tuned to pass a close l5 without a warning.
    private const int ZigzagFromAge = 15;
    private const double LargeDeparture = 0.15;
    private const double SmallDeparture = 0.02;

    /// <summary>The given l5, which must be valid; or the smoothest, if none is given.</summary>
    public static double Choose(SurvivorChain chain, double? given, WarningLog warnings)
    {
        if (chain.FailsAt is { } age)
            throw new NoAnswerException(NoAnswerCode.NoValidL5, new InversionMessages.NoValidL5(age));

        if (given is { } l5)
        {
            RequireInRange(chain, l5);
            WarnOfZigzag(chain, l5, warnings);
            return l5;
        }

        var smoothest = Smoothest(chain);
        WarnOfEdge(chain, smoothest, warnings);
        return smoothest;
    }

    public static double Smoothest(SurvivorChain chain)
    {
        var low = double.Lerp(chain.LowestL5, chain.HighestL5, Margin);
        var high = double.Lerp(chain.HighestL5, chain.LowestL5, Margin);
        return Solver.Minimum(l5 => Roughness(chain, l5), low, high);
    }

    public static double Roughness(SurvivorChain chain, double l5) =>
        QxRoughness.Of(chain.Ages, chain.Probabilities(l5));

    private static void RequireInRange(SurvivorChain chain, double l5)
    {
        var low = chain.LowestL5;
        var high = chain.HighestL5;
        if (l5 > low && l5 < high)
            return;

        var age = FirstAgeWithImpossibleQx(chain, l5);
        Message reason =
            high > SmallRadix
                ? new InversionMessages.L5OutOfRange(l5, age, low, high)
                : new InversionMessages.L5OutOfRangeOnSmallRadix(l5, age, low, high);
        throw new NoAnswerException(NoAnswerCode.L5OutOfRange, reason);
    }

    private static int FirstAgeWithImpossibleQx(SurvivorChain chain, double l5)
    {
        var qx = chain.Probabilities(l5);
        for (var i = 0; i < chain.Ages.Open; i++)
        {
            if (qx[i] is not (> 0 and < 1))
                return chain.Ages[i];
        }

        // Every q is possible, so the fault is in the ax of those who die before age 5.
        return 0;
    }

    private static void WarnOfEdge(SurvivorChain chain, double l5, WarningLog warnings)
    {
        var toNearerEnd = Math.Min(l5 - chain.LowestL5, chain.HighestL5 - l5);
        var range = chain.HighestL5 - chain.LowestL5;
        if (toNearerEnd < EdgeZone * range)
            warnings.Add(WarningCode.L5AtEdge, age: null, new InversionMessages.L5AtEdge());
    }

    /// <summary>
    /// A higher l5 lowers q in the groups that start at 10, 20, 30… and raises it in the others. That is Moya's worked
    /// example and his table 2; the sentence that sums up his rule has the two directions swapped.
    /// </summary>
    private static void WarnOfZigzag(SurvivorChain chain, double l5, WarningLog warnings)
    {
        var smoothest = Smoothest(chain);
        if (FirstAgeOfZigzag(chain, l5, smoothest) is not { } age)
            return;

        Message advice =
            l5 < smoothest
                ? new InversionMessages.L5TooLow(l5, smoothest)
                : new InversionMessages.L5TooHigh(l5, smoothest);
        warnings.Add(WarningCode.L5Zigzag, age, advice);
    }

    private static int? FirstAgeOfZigzag(SurvivorChain chain, double l5, double smoothest)
    {
        var qx = chain.Probabilities(l5);
        var smoothQx = chain.Probabilities(smoothest);
        for (var i = 1; i < chain.Ages.Open; i++)
        {
            if (chain.Ages[i] < ZigzagFromAge)
                continue;

            var departure = Math.Abs(qx[i] / smoothQx[i] - 1);
            var fallsWhereItShouldRise = qx[i] < qx[i - 1] && smoothQx[i] > smoothQx[i - 1];
            var tolerated = fallsWhereItShouldRise ? SmallDeparture : LargeDeparture;
            if (departure > tolerated)
                return chain.Ages[i];
        }
        return null;
    }
}
