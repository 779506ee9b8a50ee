using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Projection;

/// <summary>One population's tables at any level k of a Lee-Carter model.</summary>
/// <param name="AnchorLogs">ln m(x) at the level AnchorK: usually the last observed year's.</param>
internal sealed record LeeCarterPath(IReadOnlyList<double> Bx, RateShifter Shifter, double[] AnchorLogs, double AnchorK)
{
    // Keeps a rate finite, however far k goes.
    private const double HighestLogRate = 20;

    // A short series has a wide interval, at whose ends nobody may survive a group, or nobody die. Rates there are held
    // within these bounds, so that a table exists. A closed group's bound is on n·m: so few survive it that a
    // higher rate would hardly move the life expectancies before it.
    private const double LowestRate = 1e-6;
    private const double HighestGroupHazard = 4;
    private const double HighestOpenRate = 1e6;

    // The search for a life expectancy first moves the fastest log rate by this much, then twice as far, and so on.
    private const double FirstReachInLogRate = 0.05;
    private const int Reaches = 9;

    // Enough that any life expectancy can be reached, and little enough to keep the pattern's own shape.
    private const double LeastShareOfMeanB = 0.25;

    // Where b has both signs, life expectancy can peak between the ends of k's interval.
    private static readonly double[] AtTheEnds = [-1, 1];
    private static readonly double[] Throughout = [-1, -0.75, -0.5, -0.25, 0.25, 0.5, 0.75, 1];

    private AgeGrid Ages => Shifter.Ages;

    public LifeTable At(double k, WarningLog warnings) => Shifter.Table(Rates(k), warnings);

    /// <summary>
    /// At each age, the range of life expectancy over k ± margin, widened for the error that k doesn't hold.
    /// </summary>
    /// <param name="otherMargins">That error's own half-width at each age. Independent errors add as squares.</param>
    public ExpectancyInterval IntervalAround(LifeTable table, double k, double margin, double[] otherMargins)
    {
        var places = Bx.Any(b => b < 0) ? Throughout : AtTheEnds;
        LifeTable[] tables = [table, .. places.Select(place => Bounded(Rates(k + place * margin)))];

        var lower = new double[Ages.Count];
        var upper = new double[Ages.Count];
        for (var x = 0; x < Ages.Count; x++)
        {
            // On the log scale, so that the lower bound stays above zero.
            var expectancy = table.Ex[x];
            var other = otherMargins[x] / expectancy;
            var below = Math.Log(expectancy / tables.Min(one => one.Ex[x]));
            var above = Math.Log(tables.Max(one => one.Ex[x]) / expectancy);
            lower[x] = expectancy * Math.Exp(-double.Hypot(below, other));
            upper[x] = expectancy * Math.Exp(double.Hypot(above, Math.Min(other, 1)));
        }
        return new ExpectancyInterval(lower, upper);
    }

    /// <summary>
    /// The k whose table has a life expectancy; null if none has. It is sought outward from the anchor, since e0 need
    /// not be monotone in k far from it.
    /// </summary>
    public double? KFor(double e0)
    {
        foreach (var farK in LevelsOutward())
        {
            var bothOnOneSide = (BoundedE0(farK) - e0) * (BoundedE0(AnchorK) - e0) > 0;
            if (bothOnOneSide)
                continue;

            if (
                Solver.Root(k => Shifter.E0(Rates(k)), e0, Math.Min(AnchorK, farK), Math.Max(AnchorK, farK)) is
                { } found
            )
            {
                return found;
            }
        }
        return null;
    }

    /// <summary>
    /// The path on which the level k has a life expectancy, reached with every age moving the same way.
    /// </summary>
    public LeeCarterPath Through(double e0, double k)
    {
        var leastB = LeastShareOfMeanB * Bx.Average(Math.Abs);
        var rates = Shifter.Reach(e0, Rates(AnchorK), [.. Bx.Select(b => Math.Max(b, leastB))]);
        return this with { AnchorLogs = Array.ConvertAll(rates, Math.Log), AnchorK = k };
    }

    public LeeCarterPath ShiftedBy(double[] logShifts) =>
        this with
        {
            AnchorLogs = Vectors.Of(Ages.Count, x => AnchorLogs[x] + logShifts[x]),
        };

    /// <summary>A table for any rates at all.</summary>
    public LifeTable Bounded(IReadOnlyList<double> rates)
    {
        double Highest(int x) => x == Ages.Open ? HighestOpenRate : HighestGroupHazard / Ages.Width(x);

        return Shifter.Table(Vectors.Of(Ages.Count, x => Math.Clamp(rates[x], LowestRate, Highest(x))), warnings: []);
    }

    private IEnumerable<double> LevelsOutward()
    {
        var reach = FirstReachInLogRate / Bx.Max(Math.Abs);
        for (var i = 0; i < Reaches; i++)
        {
            yield return AnchorK - reach;
            yield return AnchorK + reach;
            reach *= 2;
        }
    }

    private double BoundedE0(double k) => Bounded(Rates(k)).Ex[0];

    /// <summary>ln m(x) = ln m(x) at the anchor + b(x)·(k − k at the anchor).</summary>
    private double[] Rates(double k) =>
        Vectors.Of(Ages.Count, x => Math.Exp(Math.Min(AnchorLogs[x] + Bx[x] * (k - AnchorK), HighestLogRate)));
}
