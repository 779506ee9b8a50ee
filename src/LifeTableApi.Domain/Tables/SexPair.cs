using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;

namespace LifeTableApi.Domain.Tables;

/// <summary>What takes a male and a female table together.</summary>
public static class SexPair
{
    /// <summary>105 boys are born for 100 girls.</summary>
    public const double MaleShareOfBirths = 1.05 / 2.05;

    /// <summary>The table of a birth cohort of both sexes, on the ages that the two tables share.</summary>
    public static LifeTable Combine(LifeTable male, LifeTable female)
    {
        var ages = Regrouping.CommonAges(male.Ages, female.Ages);
        var boys = Regrouping.Onto(male, ages, []).WithRadix(LifeTable.DefaultRadix * MaleShareOfBirths);
        var girls = Regrouping.Onto(female, ages, []).WithRadix(LifeTable.DefaultRadix - boys.Radix);
        var ax = Vectors.Of(ages.Count, i =>
            boys.Dx[i] + girls.Dx[i] is > 0 and var deaths
                ? double.Lerp(boys.Ax[i], girls.Ax[i], girls.Dx[i] / deaths)
                : boys.Ax[i]
        );
        return LifeTable.FromSurvivors(Sex.Both, ages, Vectors.Of(ages.Count, i => boys.Lx[i] + girls.Lx[i]), ax);
    }

    /// <summary>The groups in which men die less than women.</summary>
    public static int[] CrossoverAges(LifeTable male, LifeTable female)
    {
        var ages = male.Ages.Ages.Intersect(female.Ages.Ages).ToArray();
        return
        [
            .. ages.Zip(ages.Skip(1))
                .Where(group =>
                    male.ProbabilityBetween(group.First, group.Second)
                    < female.ProbabilityBetween(group.First, group.Second) - 1e-9
                )
                .Select(group => group.First),
        ];
    }

    public static void WarnOfCrossover(IReadOnlyList<int> ages, WarningLog warnings)
    {
        if (ages.Count == 0)
            return;
        warnings.Add(
            WarningCode.SexCrossover,
            ages[0],
            $"Male qx is below female qx at ages {ages}. Check that this is true of the population.",
            $"La qx masculina es menor que la femenina en las edades {ages}. Compruebe que así ocurre en la población."
        );
    }
}
