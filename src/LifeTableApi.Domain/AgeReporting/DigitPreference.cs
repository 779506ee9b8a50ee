using LifeTableApi.Domain.Numerics;

namespace LifeTableApi.Domain.AgeReporting;

/// <summary>How well single ages were reported, on the United Nations' scale for Whipple's index.</summary>
public enum HeapingVerdict
{
    HighlyAccurate,
    FairlyAccurate,
    Approximate,
    Rough,
    VeryRough,
}

/// <param name="Index">100 with no preference for ages that end in 0 or 5, and 500 if everyone gives one.</param>
public sealed record WhippleIndex(double Index)
{
    /// <summary>Avoiding those ages is judged as preferring them is.</summary>
    public HeapingVerdict Verdict => DigitPreference.VerdictOn(Math.Abs(Index - 100));
}

/// <param name="Shares">The percentage of people at each final digit, from 0 to 9.</param>
/// <param name="FromAge">With ToAge, the ages used, both included.</param>
public sealed record DigitIndex(IReadOnlyList<double> Shares, int FromAge, int ToAge)
{
    // Where only 0 and 5 attract, each 1% of people moved to them adds 1 to this index and 5 to Whipple's.
    private const double WhipplePointsEach = 5;

    /// <summary>½·Σ|share − 10|: the least percentage of people at a wrong digit, from 0 to 90.</summary>
    public double Index => Shares.Sum(share => Math.Abs(share - DigitPreference.EvenShare)) / 2;

    public HeapingVerdict Verdict => DigitPreference.VerdictOn(WhipplePointsEach * Index);
}

/// <summary>
/// Indices of the preference for ages that end in certain digits. Each needs its ages as single years.
/// </summary>
public static class DigitPreference
{
    /// <summary>Each digit's percentage where none is preferred.</summary>
    public const double EvenShare = 10;

    public const int WhippleFrom = 23;
    public const int WhippleTo = 62;

    internal const int BachiFrom = 23;
    internal const int BachiTo = 77;

    private const int Digits = 10;
    private const int BachiSpan = 50;

    /// <summary>500·(P25 + P30 + … + P60) / (P23 + … + P62).</summary>
    internal static WhippleIndex Whipple(AgeCounts people)
    {
        var atRoundAges = Ages(WhippleFrom, WhippleTo).Where(age => age % 5 == 0).Sum(people.At);
        return new WhippleIndex(500 * atRoundAges / people.Sum(WhippleFrom, WhippleTo + 1));
    }

    /// <summary>
    /// Myers's blended index, on whole decades. For the ages from + j, from + j + 10…, the blended count is
    /// (j + 1)·(their sum without the last) + (9 − j)·(their sum without the first).
    /// </summary>
    /// <param name="keepsLastAge">In the first sum, as the US Census Bureau's PAS spreadsheets do.</param>
    internal static DigitIndex Myers(AgeCounts people, int from, int to, bool keepsLastAge)
    {
        var blended = new double[Digits];
        for (var j = 0; j < Digits; j++)
        {
            var digit = (from + j) % Digits;
            double[] counts = [.. Ages(from, to).Where(age => age % Digits == digit).Select(people.At)];
            var firstSum = keepsLastAge ? counts.Sum() : counts[..^1].Sum();
            blended[digit] = (j + 1) * firstSum + (Digits - 1 - j) * counts[1..].Sum();
        }

        var total = blended.Sum();
        return new DigitIndex(Array.ConvertAll(blended, count => 100 * count / total), from, to);
    }

    /// <summary>Bachi's index: each digit's share of its own fifty years of age, whose two ends count half.</summary>
    internal static DigitIndex Bachi(AgeCounts people) =>
        new(Vectors.Of(Digits, digit => BachiShare(people, digit)), BachiFrom, BachiTo);

    /// <param name="points">Of Whipple's index, away from 100.</param>
    internal static HeapingVerdict VerdictOn(double points) =>
        points switch
        {
            < 5 => HeapingVerdict.HighlyAccurate,
            < 10 => HeapingVerdict.FairlyAccurate,
            < 25 => HeapingVerdict.Approximate,
            < 75 => HeapingVerdict.Rough,
            _ => HeapingVerdict.VeryRough,
        };

    private static double BachiShare(AgeCounts people, int digit)
    {
        // 23 for the digits 3 and 8, 24 for 4 and 9, and so on to 27 for 7 and 2.
        var from = BachiFrom + (digit + 2) % 5;
        var to = from + BachiSpan;
        double Weighted(int age) => age == from || age == to ? people.At(age) / 2 : people.At(age);

        var atDigit = Ages(from, to).Where(age => age % Digits == digit).Sum(Weighted);
        return 100 * atDigit / Ages(from, to).Sum(Weighted);
    }

    private static IEnumerable<int> Ages(int from, int to) => Enumerable.Range(from, to - from + 1);
}
