using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <summary>Mortality under five, which two censuses can't give, with the help of the West tables.</summary>
internal sealed class CensusChildren(Sex sex, WestPattern west, WarningLog warnings)
{
    /// <summary>5q0 in the West table in which the same share of an interval's births lives to its end.</summary>
    public double Q5FromBirths(CensusCounts counts, double births)
    {
        var counted = counts.BornBetween();
        var surviving = counted / births;

        // Of births spread evenly over n years, the share alive at the end is nL0 / (n·l0).
        var years = Math.Max(1, (int)Math.Round(counts.Years));
        double SurvivingIn(LifeTable model) => model.PersonYearsBetween(0, years) / (years * model.Radix);

        // No level has a share of 0, so this reads the level of highest mortality.
        var fewestSurviving = west.Match(sex, measure: SurvivingIn, value: 0, read: SurvivingIn);
        if (surviving >= 1 || surviving < fewestSurviving)
        {
            var reason = new CensusMessages.BirthsImpossible(births, counted, MostBirths: counted / fewestSurviving);
            throw new NoAnswerException(NoAnswerCode.CensusesInconsistent, reason);
        }

        // 5q0 is read as a multiple of the share who died, so that it carries on past the last level.
        double MultipleIn(LifeTable model) => Q5(model) / (1 - SurvivingIn(model));
        var multiple = west.Match(sex, measure: SurvivingIn, value: surviving, read: MultipleIn);
        var q5 = (1 - surviving) * multiple;

        warnings.Add(WarningCode.ChildMortalityAssumed, age: 0, new CensusMessages.Q5TakenFromBirths(q5, surviving));
        return q5;
    }

    public static double Q5WithSameE10(WestPattern model, LifeTable adults) =>
        model.Match(adults.Sex, measure: E10, value: E10(adults), read: Q5);

    /// <summary>5q0 in the West table with the same e10.</summary>
    public double Q5FromAdults(LifeTable adults)
    {
        var q5 = Q5WithSameE10(west, adults);
        warnings.Add(WarningCode.ChildMortalityAssumed, age: 0, new CensusMessages.Q5TakenFromAdults(q5));
        return q5;
    }

    /// <summary>5Pb = 5L0 / (5·l0) in the West table with this 5q0; null if that is unknown.</summary>
    public double? BirthRatio(double? q5)
    {
        if (q5 is not { } known)
            return null;
        return west.Match(sex, measure: Q5, value: known, read: BirthRatioIn);
    }

    /// <summary>Gives an abridged table this 5q0, shared between ages 0 and 1–4 as in the West tables.</summary>
    public LifeTable WithQ5(LifeTable adults, double q5)
    {
        var q0 = q5 * west.InfantShare(sex, q5);

        // 1 − 5q0 = (1 − q0)·(1 − 4q1)
        var q1 = (q5 - q0) / (1 - q0);

        // Coale and Demeny's rules take m0, which itself depends on a0. q0 serves as a first m0.
        var roughA0 = InfantAx.CoaleDemenyA0(sex, q0);
        var m0 = Identities.Rate(q0, roughA0, n: 1);
        var a0 = InfantAx.CoaleDemenyA0(sex, m0);
        var a1 = InfantAx.CoaleDemenyA1(sex, m0);

        double[] qx = [q0, q1, .. adults.Qx[2..]];
        double[] ax = [a0, a1, .. adults.Ax[2..]];
        return LifeTable.FromProbabilities(sex, adults.Ages, qx, ax, adults.Radix);
    }

    private static double Q5(LifeTable table) => table.ProbabilityBetween(0, 5);

    private static double E10(LifeTable table) => table.ExpectancyAt(10);

    private static double BirthRatioIn(LifeTable table) => table.PersonYearsBetween(0, 5) / (5 * table.Radix);
}
