using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Projection;

/// <summary>
/// Moves one population's rates along an age pattern b, as m·exp(−k·b), until they give a life expectancy.
/// </summary>
internal sealed class RateShifter(Sex sex, AgeGrid ages, TableBuilder builder, TableOptions options)
{
    // In years. Far below anything printed, and reached in a few steps.
    private const double Accuracy = 1e-9;
    private const int MostSecantSteps = 12;

    // As moves in the fastest log rate: the secant's first, and the furthest that is tried.
    private const double FirstMove = 0.05;
    private const double FurthestMove = 30;

    // A rate is not raised past this n·m: so few survive it that a higher one would hardly move life expectancy.
    private const double HighestGroupHazard = 4;
    private const double HighestOpenRate = 10;

    // Keeps the open group's life expectancy within what a table can hold.
    private const double LowestOpenRate = 1e-3;

    public Sex Sex => sex;

    public AgeGrid Ages => ages;

    public LifeTable Table(double[] rates, WarningLog warnings) =>
        builder.FromRates(sex, ages, rates, options, warnings);

    public double E0(double[] rates) => Table(rates, warnings: []).Ex[0];

    /// <summary>A life expectancy that no such rates have gets the nearest that they do.</summary>
    /// <param name="floors">The least that each rate may be, if there is such a bound.</param>
    public double[] Reach(double e0, double[] rates, double[] pattern, double[]? floors = null)
    {
        // With k as the move in the fastest log rate, one set of bounds serves any pattern.
        var fastest = pattern.Max();
        double[] Shifted(double k) =>
            Vectors.Of(ages.Count, i => Bounded(i, rates[i], Math.Exp(-k * pattern[i] / fastest), floors));
        double E0At(double k) => E0(Shifted(k));

        var move = BySecant(E0At, e0) ?? Solver.Root(E0At, e0, -FurthestMove, FurthestMove);
        return Shifted(move ?? Math.CopySign(FurthestMove, e0 - E0At(0)));
    }

    /// <summary>
    /// Life expectancy is nearly straight in k, so this usually needs a third of the tables that bracketing would.
    /// </summary>
    private static double? BySecant(Func<double, double> e0At, double target)
    {
        var previous = 0.0;
        var previousMiss = e0At(previous) - target;
        if (Math.Abs(previousMiss) < Accuracy)
            return previous;

        var k = -Math.CopySign(FirstMove, previousMiss);
        for (var step = 0; step < MostSecantSteps && Math.Abs(k) < FurthestMove; step++)
        {
            var miss = e0At(k) - target;
            if (Math.Abs(miss) < Accuracy)
                return k;

            var slope = (miss - previousMiss) / (k - previous);
            previous = k;
            previousMiss = miss;
            k -= miss / slope;
        }
        return null;
    }

    private double Bounded(int group, double rate, double factor, double[]? floors)
    {
        var isOpen = group == ages.Open;
        var highest = isOpen ? HighestOpenRate : HighestGroupHazard / ages.Width(group);
        var lowest = isOpen ? LowestOpenRate : 0;

        // A rate that was already beyond a bound may stay there.
        var shifted = Math.Clamp(rate * factor, Math.Min(lowest, rate), Math.Max(highest, rate));
        return Math.Max(shifted, floors?[group] ?? 0);
    }
}
