using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Inversion;

/// <summary>A population's separation factors, and the survivors that they link.</summary>
internal sealed record FactoredChain(double[] Ax, SurvivorChain Chain);

/// <summary>
/// Supplies the separation factors that the caller leaves null; Lerda's paper takes them all as known.
/// Greville's rule gives factors from rates, factors give survivors, and survivors give rates, so they are iterated.
/// </summary>
/// <param name="freeGroup">The group whose factor gives way to a choice of l5, if any does.</param>
internal sealed class LerdaFactors(PersonYearsColumn column, LerdaOptions options, int? freeGroup)
{
    private const int MostIterations = 60;

    // In years. The iteration stops when no factor moves by the first; to end on a move above the second is a warning.
    private const double SettledMove = 1e-5;
    private const double NotableMove = 0.01;

    // For the first guess alone: n / (n − a) at birth, as if a were a little under n/4, and the yearly rise of ln m.
    private const double EarlyDeathsFactor = 1.3;
    private const double OldAgeSlope = 0.08;

    private readonly AgeGrid ages = column.Ages;

    public FactoredChain Settle(WarningLog warnings)
    {
        var ax = FactorsFor(Vectors.Of(ages.Count, RoughRate));
        var chain = ChainFor(ax);
        if (chain.FailsAt is not null)
            return new FactoredChain(ax, chain);

        var move = 0.0;
        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            var dueAx = FactorsFor(RatesOf(chain));
            move = Vectors.LargestDifference(ax, dueAx);
            if (move < SettledMove)
                break;

            // Half steps: a change in one a alternates through every later group.
            var nextAx = Halfway(ax, dueAx);
            var nextChain = ChainFor(nextAx);
            if (nextChain.FailsAt is not null)
                break;

            ax = nextAx;
            chain = nextChain;
        }

        if (move > NotableMove)
            warnings.Add(WarningCode.AxNotConverged, age: null, new InversionMessages.AxNotSettled(move));
        return new FactoredChain(ax, chain);
    }

    private static double[] Halfway(double[] from, double[] to) => Vectors.Of(from.Length, i => (from[i] + to[i]) / 2);

    /// <summary>A first guess at a rate, from the fall of mean survivors between the groups on either side.</summary>
    private double RoughRate(int group)
    {
        if (ages[group] == 0)
            return RoughRateFromBirth();

        var after = Math.Min(group + 1, ages.Open - 1);
        var before = Math.Max(0, Math.Min(group, after) - 1);
        var fall = Math.Log(column.MeanSurvivors(before) / column.MeanSurvivors(after));
        var rate = fall / (ages.Middle(after) - ages.Middle(before));

        // The last closed group has no neighbour above: its rate is that at its start, carried to its middle.
        if (group >= after)
            rate *= Math.Exp(OldAgeSlope * ages.Width(after) / 2);

        return Math.Max(0, rate);
    }

    /// <summary>By III.2, the birth ratio Pb = nL0 / (n·l0) gives m = (1/Pb − 1) / (n − a).</summary>
    private double RoughRateFromBirth()
    {
        var rate = EarlyDeathsFactor * (1 / column.Ratio(0) - 1) / ages.Width(0);
        return Math.Max(0, rate);
    }

    /// <summary>nmx = ndx / nLx, at the smoothest l5.</summary>
    private double[] RatesOf(SurvivorChain chain)
    {
        var l5 = freeGroup is null ? SurvivorChain.NoFreeL5 : L5Choice.Smoothest(chain);
        var lx = chain.Survivors(l5);

        var mx = new double[ages.Count];
        for (var i = 0; i < ages.Count; i++)
        {
            var deaths = i == ages.Open ? lx[i] : lx[i] - lx[i + 1];
            mx[i] = deaths / column.Values[i];
        }
        return mx;
    }

    /// <summary>The open group has no factor, and its place is left at 0.</summary>
    private double[] FactorsFor(double[] mx)
    {
        var ax = new double[ages.Count];
        for (var group = 0; group < ages.Open; group++)
            ax[group] = options.Ax?[group] ?? FactorByRule(mx, group);
        return ax;
    }

    private double FactorByRule(double[] mx, int group)
    {
        if (group == 0 && ages.SplitsInfants)
            return options.InfantFactors?.F0 ?? InfantAx.CoaleDemenyA0(column.Sex, mx[0]);

        double n = ages.Width(group);
        var a = StationaryFactor(mx, group);

        // Growth tilts deaths toward the start of a group, by r·n²/12; but never past halfway to either end.
        var tilted = a - options.GrowthIn(group) * n * n / 12;
        return Math.Clamp(tilted, a / 2, (a + n) / 2);
    }

    /// <summary>Greville's a; or a constant hazard's, where his is outside the group or makes q reach 1.</summary>
    private double StationaryFactor(double[] mx, int group)
    {
        double n = ages.Width(group);
        var a = AxRules.Greville(ages, mx, group);
        var isPossible = a > 0 && a < n && a * mx[group] < 1;
        return isPossible ? a : AxRules.ConstantHazard(mx[group], n);
    }

    private SurvivorChain ChainFor(double[] ax) => new(column, freeGroup, group => StepAcross(group, ax[group]));

    private SurvivorStep StepAcross(int group, double a) =>
        LerdaSteps.Across(options.Formula, column.Values[group], a, n: ages.Width(group), r: options.GrowthIn(group));
}
