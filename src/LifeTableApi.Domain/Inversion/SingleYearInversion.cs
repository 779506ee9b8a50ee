using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <summary>
/// Recovers a single-year table from one-year survival ratios. They give every L(x), and l(x) lies between L(x−1) and
/// L(x). It is placed there by its neighbours alone, so that an error of rounding stays where it is: the chain
/// l(x+1) = 2·L(x) − l(x) would carry it to every later age as a zigzag.
/// </summary>
public static class SingleYearInversion
{
    public const int FewestRatios = 10;

    // Deaths fall too fast before this age for interpolation. Survivors there are chained back from it.
    private const int FirstInterpolatedAge = 4;

    // Keeps a year's deaths inside it, where rounding or chance has left a neighbouring year with none.
    private const double LeastShare = 0.02;

    // The last ratios are continued at the pace of this many years, unless chance has made it a fall or a leap.
    private const int YearsOfPace = 5;
    private const double FastestYearlyRise = 1.15;

    // Where under 2% of a year's births die in it, the next ratio loses under a third as many. Tuned to tell the birth
    // ratio from L1 / L0, which is first in a column that lacks it.
    private const double LowInfantLoss = 0.02;
    private const double LeastInfantExcess = 3;

    public static LifeTable Solve(Sex sex, SingleYearRatios ratios, double radix, WarningLog warnings)
    {
        double[] closedRatios = [ratios.Birth, .. ratios.Ratios];
        var arePossible = closedRatios.All(ratio => ratio is > 0 and <= 1) && ratios.Open is > 0 and < 1;
        if (ratios.Ratios.Count < FewestRatios || !arePossible)
            throw new ArgumentException($"It takes {FewestRatios} ratios or more, from 0 to 1.", nameof(ratios));

        WarnOfBirthRatio(ratios, warnings);

        var ages = AgeGrid.SingleYears(ratios.OpenFrom + 1);
        var personYears = RunningProduct(radix, [.. closedRatios, .. NextTwoRatios(ratios.Ratios)]);
        var lx = Survivors(personYears, ages.OpenAge, radix);

        // T(ω) = L(ω−1)·P / (1 − P), with P the open ratio.
        var openPersonYears = personYears[ages.OpenAge - 1] * ratios.Open / (1 - ratios.Open);

        // Each ax is the one that gives the year's L back.
        var closedAx = Vectors.Of(ages.Open, x => Inside(Identities.ImpliedAx(personYears[x], lx[x], lx[x + 1], n: 1)));
        return LifeTable.FromSurvivors(sex, ages, lx, [.. closedAx, openPersonYears / lx[^1]]);
    }

    /// <summary>L0 = l0·Pb, and L(x+1) = L(x)·P(x).</summary>
    private static double[] RunningProduct(double radix, double[] ratios)
    {
        var personYears = new double[ratios.Length];
        personYears[0] = radix * ratios[0];
        for (var x = 1; x < ratios.Length; x++)
            personYears[x] = personYears[x - 1] * ratios[x];

        return personYears;
    }

    /// <summary>They serve only to place the survivors to the last two ages.</summary>
    private static double[] NextTwoRatios(IReadOnlyList<double> ratios)
    {
        var last = ratios[^1];
        var earlier = ratios[^(1 + YearsOfPace)];
        var rise = earlier < 1 ? Math.Pow(Math.Log(last) / Math.Log(earlier), 1.0 / YearsOfPace) : 1;
        var heldRise = Math.Clamp(rise, 1, FastestYearlyRise);
        return [Math.Pow(last, heldRise), Math.Pow(last, heldRise * heldRise)];
    }

    private static double[] Survivors(double[] personYears, int openAge, double radix)
    {
        // D(x) = L(x−1) − L(x): the deaths in about a year around exact age x.
        double Drop(int x) => personYears[x - 1] - personYears[x];

        var lx = new double[openAge + 1];
        lx[0] = radix;
        for (var x = FirstInterpolatedAge; x <= openAge; x++)
            lx[x] = personYears[x] + Drop(x) * ShareAfterBirthday(Drop(x - 1), Drop(x + 1));

        // With a = ½, l(x) − L(x) = L(x) − l(x+1). That leaves a0 to the data.
        for (var x = FirstInterpolatedAge - 1; x > 0; x--)
        {
            var laterDeaths = personYears[x] - lx[x + 1];
            lx[x] = personYears[x] + Math.Min(laterDeaths, Drop(x) * (1 - LeastShare));
        }
        return lx;
    }

    /// <summary>
    /// The share of D(x) that falls after age x. A cubic through four L gives ½ + (D(x+1) − D(x−1)) / (12·D(x)).
    /// This form agrees with it where deaths change slowly, and stays between 0 and 1 where they don't.
    /// </summary>
    private static double ShareAfterBirthday(double dropBefore, double dropAfter)
    {
        var before = Math.Cbrt(dropBefore);
        var after = Math.Cbrt(dropAfter);
        return before + after > 0 ? Inside(after / (before + after)) : 0.5;
    }

    private static double Inside(double share) => Math.Clamp(share, LeastShare, 1 - LeastShare);

    private static void WarnOfBirthRatio(SingleYearRatios ratios, WarningLog warnings)
    {
        var birthLoss = 1 - ratios.Birth;
        var nextLoss = 1 - ratios.Ratios[0];
        if (birthLoss >= LowInfantLoss || birthLoss >= LeastInfantExcess * nextLoss)
            return;

        var message = new InversionMessages.BirthRatioDoubtful(ratios.Birth, Next: ratios.Ratios[0]);
        warnings.Add(WarningCode.BirthRatioDoubtful, age: 0, message);
    }
}
