using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Projection;

/// <summary>One population's tables at any level k of a Lee-Carter model.</summary>
/// <param name="jumpOffLogs">ln m(x) in the last observed year.</param>
internal sealed class LeeCarterPath(
    LeeCarterModel model,
    Sex sex,
    AgeGrid ages,
    double[] jumpOffLogs,
    TableBuilder builder,
    TableOptions options
)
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

    private readonly double jumpOffK = model.Kt[^1];

    public LifeTable At(double k, WarningLog warnings) => builder.FromRates(sex, ages, Rates(k), options, warnings);

    /// <summary>At each age, the range of life expectancy over the table at k and those at k ± margin.</summary>
    public ExpectancyInterval IntervalAround(LifeTable table, double k, double margin)
    {
        var below = WithBoundedRates(k - margin);
        var above = WithBoundedRates(k + margin);

        var lower = Vectors.Of(ages.Count, x => Math.Min(table.Ex[x], Math.Min(below.Ex[x], above.Ex[x])));
        var upper = Vectors.Of(ages.Count, x => Math.Max(table.Ex[x], Math.Max(below.Ex[x], above.Ex[x])));
        return new ExpectancyInterval(lower, upper);
    }

    /// <summary>
    /// The k whose table has a life expectancy. It is sought outward from the jump-off, since e0 need not be monotone
    /// in k far from it.
    /// </summary>
    /// <param name="date">Only for the message.</param>
    public double KFor(double e0, double date)
    {
        foreach (var farK in LevelsOutward())
        {
            var bothOnOneSide = (BoundedE0(farK) - e0) * (BoundedE0(jumpOffK) - e0) > 0;
            if (bothOnOneSide)
                continue;

            var root = Solver.Root(E0, e0, Math.Min(jumpOffK, farK), Math.Max(jumpOffK, farK));
            if (root is { } k)
                return k;
        }

        double[] reached = [.. LevelsOutward().Select(BoundedE0)];
        var reason = new ProjectionMessages.E0BeyondPattern(e0, date, reached.Min(), reached.Max());
        throw new NoAnswerException(NoAnswerCode.TargetOutOfRange, reason);
    }

    private IEnumerable<double> LevelsOutward()
    {
        var reach = FirstReachInLogRate / model.Bx.Max(Math.Abs);
        for (var i = 0; i < Reaches; i++)
        {
            yield return jumpOffK - reach;
            yield return jumpOffK + reach;
            reach *= 2;
        }
    }

    private double E0(double k) => At(k, warnings: []).Ex[0];

    private double BoundedE0(double k) => WithBoundedRates(k).Ex[0];

    /// <summary>ln m(x) = ln m(x) at the jump-off + b(x)·(k − k at the jump-off).</summary>
    private double[] Rates(double k)
    {
        var rates = new double[ages.Count];
        for (var x = 0; x < ages.Count; x++)
        {
            var logRate = jumpOffLogs[x] + model.Bx[x] * (k - jumpOffK);
            rates[x] = Math.Exp(Math.Min(logRate, HighestLogRate));
        }
        return rates;
    }

    private LifeTable WithBoundedRates(double k)
    {
        var rates = Rates(k);
        for (var x = 0; x < ages.Count; x++)
        {
            var highest = x == ages.Open ? HighestOpenRate : HighestGroupHazard / ages.Width(x);
            rates[x] = Math.Clamp(rates[x], LowestRate, highest);
        }
        return builder.FromRates(sex, ages, rates, options, warnings: []);
    }
}
