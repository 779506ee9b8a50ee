using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Construction;

/// <summary>
/// Settles m, q and a in the closed groups of one table (Robles, steps 2 and 3). Whichever of m and q is given, the
/// other and the rule's a are iterated to agreement, so that the same mortality gives the same table.
/// </summary>
internal sealed class SeparationFactors(Sex sex, AgeGrid ages, TableOptions options, WestPattern west)
{
    private const int MostIterations = 2000;
    private const double SettledSwing = 1e-13;

    // Smaller swings come from the steps in the infant rules, and are harmless.
    private const double HarmlessSwing = 0.01;

    // q reaches 1 when a·m does. The first guess stays well below that, and a rule's a must stay below it.
    private const double StartingAxTimesRate = 0.9;
    private const double LargestAxTimesRate = 1 - 1e-12;

    private readonly bool[] fellBack = new bool[ages.Count];

    // The first so many groups have their q given, and the rest their m.
    private int groupsWithGivenQ;

    // The most that any ax moved in the last iteration.
    private double swing;

    public double[] Mx { get; } = new double[ages.Count];

    public double[] Qx { get; } = new double[ages.Count];

    public double[] Ax { get; } = new double[ages.Count];

    public SeparationFactors GivenRates(IReadOnlyList<double> mx)
    {
        for (var i = 0; i < ages.Count; i++)
            Mx[i] = mx[i];

        if (options.Q0 is { } q0)
        {
            Qx[0] = q0;
            groupsWithGivenQ = 1;
        }
        Settle();
        return this;
    }

    public SeparationFactors GivenProbabilities(IReadOnlyList<double> qx)
    {
        for (var i = 0; i < ages.Count; i++)
            Qx[i] = qx[i];

        groupsWithGivenQ = ages.Open;
        Settle();
        return this;
    }

    public void Report(WarningLog warnings)
    {
        if (fellBack.Contains(true))
        {
            var where = ages.AgesWhere(group => fellBack[group]);
            warnings.Add(WarningCode.ConstantHazardUsed, where[0], new ConstructionMessages.ConstantHazardUsed(where));
        }

        for (var i = 0; i < ages.Open && AxRules.IsEarlyChildhood(ages, i); i++)
        {
            if (options.Ax?[i] is null && !HasInfantRule(i))
            {
                warnings.Add(
                    WarningCode.AxFromWest,
                    ages[i],
                    new ConstructionMessages.AxFromWest(ages[i], ages[i + 1] - 1, Ax[i])
                );
            }
        }

        if (swing > HarmlessSwing)
        {
            warnings.Add(
                WarningCode.AxNotConverged,
                null,
                new ConstructionMessages.AxNotSettled(options.AxRule, swing)
            );
        }
    }

    private void Settle()
    {
        // A start below the answer: Greville's rule has a second, spurious solution at very high rates.
        for (var i = 0; i < ages.Open; i++)
        {
            var midpoint = ages.Width(i) / 2.0;
            Ax[i] = HasGivenQ(i) ? midpoint : Math.Min(midpoint, StartingAxTimesRate / Mx[i]);
        }

        // Every rule but the graduated one reads only rates.
        var onePassIsEnough = groupsWithGivenQ == 0 && options.AxRule != AxRule.Graduated;
        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            DeriveWhatWasNotGiven();
            var largestMove = UpdateAx();
            swing = onePassIsEnough ? 0 : largestMove;
            if (swing < SettledSwing)
                break;
        }
        DeriveWhatWasNotGiven();
    }

    private void DeriveWhatWasNotGiven()
    {
        for (var i = 0; i < ages.Open; i++)
        {
            if (HasGivenQ(i))
                Mx[i] = Identities.Rate(Qx[i], Ax[i], ages.Width(i));
            else
                Qx[i] = Identities.Probability(Mx[i], Ax[i], ages.Width(i));
        }
    }

    /// <summary>Returns the largest move.</summary>
    private double UpdateAx()
    {
        var largestMove = 0.0;
        for (var i = 0; i < ages.Open; i++)
        {
            var a = options.Ax?[i] ?? ByRule(i);
            fellBack[i] = !IsPossible(i, a);
            if (fellBack[i])
                a = AxRules.ConstantHazard(Mx[i], ages.Width(i));

            largestMove = Math.Max(largestMove, Math.Abs(a - Ax[i]));
            Ax[i] = a;
        }
        return largestMove;
    }

    private bool IsPossible(int group, double a)
    {
        var isInsideGroup = a > 0 && a < ages.Width(group);
        var leavesSurvivors = HasGivenQ(group) || a * Mx[group] < LargestAxTimesRate;
        return isInsideGroup && leavesSurvivors;
    }

    private double ByRule(int group)
    {
        if (AxRules.IsEarlyChildhood(ages, group))
            return InEarlyChildhood(group);

        double n = ages.Width(group);
        return options.AxRule switch
        {
            AxRule.Greville => AxRules.Greville(ages, Mx, group),
            AxRule.ConstantHazard => AxRules.ConstantHazard(Mx[group], n),
            AxRule.ReedMerrell => AxRules.ReedMerrell(Mx[group], n),
            AxRule.Graduated => AxRules.Graduated(ages, Qx, group),
            _ => n / 2,
        };
    }

    private double InEarlyChildhood(int group)
    {
        if (!HasInfantRule(group))
            return west.Ax(sex, ages[group], ages[group + 1], Mx[group]);

        return group == 0 ? InfantRules.A0(options.InfantRule, sex, Mx[0]) : InfantRules.A1(sex, Mx[0]);
    }

    /// <summary>The rules are published for age 0 and for ages 1–4, and both need the infant rate.</summary>
    private bool HasInfantRule(int group) => ages.SplitsInfants && (group == 0 || ages[group + 1] == 5);

    private bool HasGivenQ(int group) => group < groupsWithGivenQ;
}
