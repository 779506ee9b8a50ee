using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Projection;

/// <summary>What is interpolated between the initial and limit tables: the logit of survivors, or qx.</summary>
public enum ProjectionMethod
{
    Logit,
    Qx,
}

/// <summary>
/// The tables between an initial table and a limit, by the weight ω of the initial one. The formulas are those of
/// Pujol, <i>Procedimientos de proyección de la mortalidad utilizados en CELADE</i> (1982).
/// </summary>
public sealed class LimitPath
{
    private const double InitialWeight = 1;
    private const double LimitWeight = 0;

    // Published life expectancies have two decimals: Pujol's "76" is 75.9986.
    private const double PublishedRounding = 0.005;

    // Smaller differences may come from arithmetic alone, and get no warning. The first is in years; the second is
    // relative to the rate.
    private const double NegligibleE0Gap = 1e-6;
    private const double NegligibleRateGap = 1e-9;

    // Where nobody has died the logit is infinite, and would outweigh the other table until the last day. So it is
    // taken as if this share had: one death in the usual radix.
    private const double LeastShareDead = 1e-5;

    private readonly ProjectionMethod method;

    public LimitPath(LifeTable initial, LifeTable limit, ProjectionMethod method, WarningLog warnings)
    {
        this.method = method;
        Initial = initial;

        WarningLog aboutLimit = [];
        Limit = Regrouping.Onto(limit, initial.Ages, aboutLimit).WithRadix(initial.Radix).WithSex(initial.Sex);
        warnings.AddAbout("limit", aboutLimit);

        WarnOfWorseLimit(warnings);
        if (method == ProjectionMethod.Logit)
            WarnOfNoDeaths(warnings);
    }

    public LifeTable Initial { get; }

    /// <summary>The limit on the initial table's ages.</summary>
    public LifeTable Limit { get; }

    private AgeGrid Ages => Initial.Ages;

    /// <param name="weight">ω: 1 at the initial table, and 0 at the limit.</param>
    public LifeTable At(double weight)
    {
        if (weight == InitialWeight)
            return Initial;
        if (weight == LimitWeight)
            return Limit;

        // The paper has no formula for ax, nor for life expectancy in the open group. They take the same weight.
        var ax = Vectors.Of(Ages.Count, i => Mix(weight, Initial.Ax[i], Limit.Ax[i]));
        return method == ProjectionMethod.Qx ? MixProbabilities(weight, ax) : MixLogits(weight, ax);
    }

    /// <summary>The ω whose table has a life expectancy, as Pujol's table 8 finds it by trial.</summary>
    /// <param name="date">Only for the messages.</param>
    public double WeightFor(double e0, double date, WarningLog warnings)
    {
        var weight = Solver.Root(E0At, e0, LimitWeight, InitialWeight);
        return weight ?? WeightOfNearerEnd(e0, date, warnings);
    }

    private static double Mix(double weight, double initial, double limit) => weight * initial + (1 - weight) * limit;

    /// <summary>Formula 1: y = ½·ln((1 − l) / l), on a radix of 1.</summary>
    private static double Logit(LifeTable table, int group) =>
        Identities.Logit(table.Lx[group] / table.Radix - DeathsLent(table, group));

    /// <summary>What the share dead by a group's start lacks of <see cref="LeastShareDead"/>.</summary>
    private static double DeathsLent(LifeTable table, int group) =>
        Math.Max(0, LeastShareDead - (1 - table.Lx[group] / table.Radix));

    /// <summary>Formula 6a: y = ω·y(initial) + (1 − ω)·y(limit).</summary>
    private LifeTable MixLogits(double weight, double[] ax)
    {
        var lx = new double[Ages.Count];
        lx[0] = Initial.Radix;
        for (var i = 1; i < Ages.Count; i++)
        {
            var logit = Mix(weight, Logit(Initial, i), Logit(Limit, i));

            // The deaths lent are taken back, so that the path starts and ends at its two tables.
            var surviving = Identities.Surviving(logit) + Mix(weight, DeathsLent(Initial, i), DeathsLent(Limit, i));

            // Rounding must not make survivors rise across a group with no deaths.
            lx[i] = Math.Min(Initial.Radix * surviving, lx[i - 1]);
        }
        return LifeTable.FromSurvivors(Initial.Sex, Ages, lx, ax);
    }

    /// <summary>Formula 7: q = ω·q(initial) + (1 − ω)·q(limit).</summary>
    private LifeTable MixProbabilities(double weight, double[] ax)
    {
        var qx = Vectors.Of(Ages.Count, i => Mix(weight, Initial.Qx[i], Limit.Qx[i]));
        return LifeTable.FromProbabilities(Initial.Sex, Ages, qx, ax, Initial.Radix);
    }

    private double E0At(double weight) => At(weight).Ex[0];

    /// <summary>A life expectancy beyond the path is accepted only as a rounding of that at one of its ends.</summary>
    private double WeightOfNearerEnd(double e0, double date, WarningLog warnings)
    {
        var initialE0 = Initial.Ex[0];
        var limitE0 = Limit.Ex[0];
        var limitIsNearer = Math.Abs(e0 - limitE0) < Math.Abs(e0 - initialE0);
        var weight = limitIsNearer ? LimitWeight : InitialWeight;

        var endE0 = E0At(weight);
        var gap = Math.Abs(e0 - endE0);
        if (gap > PublishedRounding)
        {
            var reason = new ProjectionMessages.E0BeyondPath(e0, date, initialE0, limitE0);
            throw new NoAnswerException(NoAnswerCode.TargetOutOfRange, reason);
        }

        if (gap > NegligibleE0Gap)
            warnings.Add(WarningCode.E0Rounded, age: null, new ProjectionMessages.E0TakenAsRounded(e0, date, endE0));
        return weight;
    }

    private void WarnOfNoDeaths(WarningLog warnings)
    {
        bool LacksDeaths(int group) => DeathsLent(Initial, group) > 0 || DeathsLent(Limit, group) > 0;

        var ages = Ages.AgesWhere(i => i < Ages.Open && LacksDeaths(i + 1));
        if (ages.Length > 0)
        {
            warnings.Add(
                WarningCode.ZeroRateReplaced,
                ages[0],
                new ProjectionMessages.NoDeathsForLogit(ages, LeastShareDead)
            );
        }
    }

    private void WarnOfWorseLimit(WarningLog warnings)
    {
        var worseAges = Ages.AgesWhere(i => Limit.Mx[i] > Initial.Mx[i] * (1 + NegligibleRateGap));
        if (worseAges.Length == 0)
            return;

        var warning = new ProjectionMessages.LimitWorseThanInitial(worseAges);
        warnings.Add(WarningCode.LimitWorseThanInitial, worseAges[0], warning);
    }
}
