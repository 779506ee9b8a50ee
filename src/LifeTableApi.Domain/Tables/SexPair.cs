using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;

namespace LifeTableApi.Domain.Tables;

/// <summary>What takes a male and a female table together.</summary>
public static class SexPair
{
    /// <summary>105 boys are born for 100 girls.</summary>
    public const double MaleShareOfBirths = 1.05 / 2.05;

    /// <summary>Boys born for each girl.</summary>
    public const double UsualSexRatioAtBirth = 1.05;

    // Outside these, a slip is likelier than a real ratio: the share of boys, say, or girls for each boy.
    private const double LowestSexRatioAtBirth = 0.98;
    private const double HighestSexRatioAtBirth = 1.25;

    // Equal probabilities can differ by this much through rounding alone.
    private const double Rounding = 1e-9;

    /// <summary>The table of a birth cohort of both sexes, on the ages that the two tables share.</summary>
    public static LifeTable Combine(LifeTable male, LifeTable female) =>
        Combine(male, female, UsualSexRatioAtBirth, warnings: []);

    /// <inheritdoc cref="Combine(LifeTable, LifeTable)"/>
    /// <param name="sexRatio">Males for each female at the first age that both tables have.</param>
    public static LifeTable Combine(LifeTable male, LifeTable female, double sexRatio, WarningLog warnings)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(sexRatio);

        var ages = Regrouping.CommonAges(male.Ages, female.Ages);
        WarnOfAgesLost(male.Ages, female.Ages, ages, warnings);
        WarnOfWeights(sexRatio, ages.FirstAge, warnings);

        var maleShare = sexRatio / (1 + sexRatio);
        var boys = Regrouping.Onto(male, ages, warnings).WithRadix(LifeTable.DefaultRadix * maleShare);
        var girls = Regrouping.Onto(female, ages, warnings).WithRadix(LifeTable.DefaultRadix - boys.Radix);

        double MeanAxOverDeaths(int group)
        {
            var deaths = boys.Dx[group] + girls.Dx[group];
            return deaths > 0 ? double.Lerp(boys.Ax[group], girls.Ax[group], girls.Dx[group] / deaths) : boys.Ax[group];
        }

        var lx = Vectors.Of(ages.Count, group => boys.Lx[group] + girls.Lx[group]);
        var ax = Vectors.Of(ages.Count, MeanAxOverDeaths);
        return LifeTable.FromSurvivors(Sex.Both, ages, lx, ax);
    }

    /// <summary>The groups in which men die less than women.</summary>
    public static int[] CrossoverAges(LifeTable male, LifeTable female)
    {
        bool MenDieLess(int from, int to) =>
            male.ProbabilityBetween(from, to) < female.ProbabilityBetween(from, to) - Rounding;

        var shared = male.Ages.Ages.Intersect(female.Ages.Ages).ToArray();
        return [.. shared.SkipLast(1).Where((age, i) => MenDieLess(age, shared[i + 1]))];
    }

    public static void WarnOfCrossover(IReadOnlyList<int> ages, WarningLog warnings)
    {
        if (ages.Count > 0)
            warnings.Add(WarningCode.SexCrossover, ages[0], new TableMessages.SexCrossover(ages));
    }

    private static void WarnOfAgesLost(AgeGrid male, AgeGrid female, AgeGrid shared, WarningLog warnings)
    {
        var lost = male.Ages.Union(female.Ages).Except(shared.Ages).ToArray();
        if (lost.Length == 0)
            return;

        var message = new TableMessages.SexesHaveOtherAges(shared.FirstAge, shared.OpenAge);
        warnings.Add(WarningCode.GroupsMerged, lost.Min(), message);
    }

    private static void WarnOfWeights(double sexRatio, int firstAge, WarningLog warnings)
    {
        if (firstAge > 0)
        {
            var message = new TableMessages.SexRatioTakenAfterBirth(firstAge, sexRatio);
            warnings.Add(WarningCode.SexRatioDoubtful, firstAge, message);
        }
        else if (sexRatio is < LowestSexRatioAtBirth or > HighestSexRatioAtBirth)
        {
            var message = new TableMessages.SexRatioUnusual(sexRatio, UsualSexRatioAtBirth);
            warnings.Add(WarningCode.SexRatioDoubtful, firstAge, message);
        }
    }
}
