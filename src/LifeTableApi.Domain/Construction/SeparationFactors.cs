using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Construction;

/// <summary>
/// Settles m, q and a in the closed groups of one table (Robles, steps 2 and 3). Whichever of m and q is given, the
/// other and the rule's a are iterated to agreement, so that the same mortality gives the same table.
/// </summary>
internal sealed class SeparationFactors(Sex sex, AgeGrid ages, TableOptions options, WestPattern west)
{
    private const int PlainIterations = 200;
    private const int MostIterations = 600;
    private const double SettledSwing = 1e-13;

    // In years. A smaller swing doesn't show in a published ax.
    private const double HarmlessSwing = 0.01;

    // q reaches 1 when a·m does. The first guess stays well below that.
    private const double StartingAxTimesRate = 0.9;

    // Above this q, plain iteration may crawl, as m hardly moves q.
    private const double SlowAboveQ = 0.5;

    // Neighbours' searches can overshoot each other, so each takes only this share of its step.
    private const double Damping = 0.1;

    private readonly RuleAx[] found = new RuleAx[ages.Count];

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
        var tooHigh = ages.AgesWhere(group => found[group].RateTooHigh);
        if (tooHigh.Length > 0)
        {
            warnings.Add(
                WarningCode.ConstantHazardUsed,
                tooHigh[0],
                new ConstructionMessages.ConstantHazardUsed(tooHigh)
            );
        }

        // Where nobody dies, ax has no effect.
        var held = ages.AgesWhere(group => found[group].SlopeHeld && Mx[group] > 0);
        if (held.Length > 0)
            warnings.Add(WarningCode.AxSlopeHeld, held[0], new ConstructionMessages.AxSlopeHeld(options.AxRule, held));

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
            var largestMove = UpdateAx(maySearch: iteration >= PlainIterations);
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
    private double UpdateAx(bool maySearch)
    {
        var largestMove = 0.0;
        for (var i = 0; i < ages.Open; i++)
        {
            found[i] = AtCurrentRates(i);
            var needsSearch = maySearch && HasGivenQ(i) && Qx[i] > SlowAboveQ;
            var a = needsSearch ? StepBySearch(i) : found[i].Years;

            largestMove = Math.Max(largestMove, Math.Abs(a - Ax[i]));
            Ax[i] = a;
        }
        return largestMove;
    }

    /// <summary>
    /// A step toward the a that the rule gives back at the rate which that a implies. As q rises with m, there is one.
    /// </summary>
    private double StepBySearch(int group)
    {
        double n = ages.Width(group);
        double GapToRule(double a)
        {
            Mx[group] = Identities.Rate(Qx[group], a, n);
            return AtCurrentRates(group).Years - a;
        }

        var agreed = Solver.Root(GapToRule, target: 0, low: 0, high: n) ?? found[group].Years;
        var next = Ax[group] + Damping * (agreed - Ax[group]);
        Mx[group] = Identities.Rate(Qx[group], next, n);
        return next;
    }

    private RuleAx AtCurrentRates(int group)
    {
        double n = ages.Width(group);
        if (options.Ax?[group] is not { } given)
            return HighRates.LeavingSurvivors(ByRule(group), Mx[group], n);

        if (given >= n)
            return new RuleAx(AxRules.ConstantHazard(Mx[group], n)) { RateTooHigh = true };

        // With a given q, any a inside the group is possible.
        return HasGivenQ(group) ? new RuleAx(given) : HighRates.LeavingSurvivors(new RuleAx(given), Mx[group], n);
    }

    private RuleAx ByRule(int group)
    {
        if (AxRules.IsEarlyChildhood(ages, group))
            return new RuleAx(InEarlyChildhood(group));

        double n = ages.Width(group);
        return options.AxRule switch
        {
            AxRule.Greville => GrevilleRule.Ax(ages, Mx, group),
            AxRule.ConstantHazard => new RuleAx(AxRules.ConstantHazard(Mx[group], n)),
            AxRule.ReedMerrell => new RuleAx(AxRules.ReedMerrell(Mx[group], n)),
            AxRule.Graduated => AxRules.Graduated(ages, Mx, Qx, group),
            _ => AxRules.Midpoint(Mx[group], n),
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
