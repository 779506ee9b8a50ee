using LifeTableApi.Domain.AgeReporting;

namespace LifeTableApi.Features.AgeReporting;

/// <summary>Whipple's index.</summary>
/// <param name="Index">100 with no preference for ages that end in 0 or 5, and 500 if everyone gives one.</param>
/// <param name="Verdict">The UN's bands, which end at 105, 110, 125 and 175.</param>
internal sealed record WhippleBody(double Index, HeapingVerdict Verdict);

/// <summary>Myers's or Bachi's index.</summary>
/// <param name="Index">The least percentage of people at a wrong final digit, from 0 to 90.</param>
/// <param name="Verdict">Whipple's bands on this scale, where they end at 1, 2, 5 and 15.</param>
/// <param name="PasIndex">Myers's index as the US Census Bureau's PAS gives it, from 0 to 180.</param>
/// <param name="Shares">The percentage at each final digit, from 0 to 9. With no preference, each is 10.</param>
/// <param name="Ages">The first and last age used.</param>
internal sealed record DigitIndexBody(
    double Index,
    HeapingVerdict Verdict,
    double? PasIndex,
    double[] Shares,
    int[] Ages
)
{
    public static DigitIndexBody? Of(DigitIndex? digits, double? pasIndex) =>
        digits is null
            ? null
            : new(digits.Index, digits.Verdict, pasIndex, [.. digits.Shares], [digits.FromAge, digits.ToAge]);
}

/// <summary>Age ratios.</summary>
/// <param name="Score">Their mean distance from 100.</param>
/// <param name="Age">The lower bound of each five-year group.</param>
/// <param name="Ratio">Its people per 100 in the mean of its two neighbours.</param>
internal sealed record AgeRatiosBody(double Score, int[] Age, double[] Ratio)
{
    public static AgeRatiosBody Of(AgeRatios ratios) =>
        new(ratios.Score, FiveYearAges.From(5, ratios.Ratios.Count), [.. ratios.Ratios]);
}

/// <summary>The UN's age-sex accuracy index.</summary>
/// <param name="Index">Three times the sex score, plus the two age scores.</param>
/// <param name="Verdict">Accurate below 20, and highly inaccurate above 40.</param>
/// <param name="MaleScore">The score of the males' age ratios.</param>
/// <param name="FemaleScore">The score of the females' age ratios.</param>
/// <param name="SexScore">The mean change in the sex ratio from one group to the next.</param>
/// <param name="Age">The lower bound of each five-year group.</param>
/// <param name="SexRatio">Its males per 100 females.</param>
internal sealed record AgeSexBody(
    double Index,
    AgeSexVerdict Verdict,
    double MaleScore,
    double FemaleScore,
    double SexScore,
    int[] Age,
    double[] SexRatio
)
{
    public static AgeSexBody Of(AgeSexIndex ageSex) =>
        new(
            ageSex.Index,
            ageSex.Verdict,
            ageSex.Male.Score,
            ageSex.Female.Score,
            ageSex.SexScore,
            Age: FiveYearAges.From(0, ageSex.SexRatios.Count),
            SexRatio: [.. ageSex.SexRatios]
        );
}

/// <summary>A population in five-year groups, smoothed.</summary>
/// <param name="Smoother">The formula.</param>
/// <param name="Age">The lower bound of each group.</param>
/// <param name="Reported">Its people as given.</param>
/// <param name="Population">Its people after smoothing. Only united-nations changes their total.</param>
/// <param name="Kept">Whether the formula can't reach the group, which then keeps its reported count.</param>
internal sealed record SmoothedBody(
    AgeSmoother Smoother,
    int[] Age,
    double[] Reported,
    double[] Population,
    bool[] Kept
);

internal static class FiveYearAges
{
    public static int[] From(int firstAge, int count) => [.. Enumerable.Range(0, count).Select(i => firstAge + 5 * i)];
}
