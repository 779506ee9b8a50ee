using LifeTableApi.Domain.Analysis;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;
using MathNet.Numerics.Distributions;

namespace LifeTableApi.Domain.Smoothing;

/// <summary>Death rates that come from a model, with the covariance of their logarithms.</summary>
public sealed class FittedRates
{
    // In a log rate, for the central differences.
    private const double SmallStep = 1e-4;

    internal FittedRates(double[] logRates, SquareMatrix covariance, double degreesOfFreedom)
    {
        LogRates = logRates;
        Covariance = covariance;
        DegreesOfFreedom = degreesOfFreedom;
    }

    public IReadOnlyList<double> LogRates { get; }

    public IReadOnlyList<double> LogErrors => Vectors.Of(LogRates.Count, x => Math.Sqrt(Covariance[x, x]));

    /// <summary>How many numbers the table's own data gave: from 0 up to one for each age group.</summary>
    public double DegreesOfFreedom { get; }

    public double[] Rates => [.. LogRates.Select(Math.Exp)];

    internal SquareMatrix Covariance { get; }

    /// <summary>
    /// ex ± z·√(γ′·Cov·γ), with γ the slopes of ex on the log rates. Chiang's variance is for observed rates, and does
    /// not hold for fitted ones.
    /// </summary>
    /// <param name="tableOf">Builds the table of any such rates, always on the same ages.</param>
    public ExpectancyInterval Interval(Func<double[], LifeTable> tableOf, double confidence) =>
        Interval(tableOf(Rates), Slopes(tableOf), confidence);

    internal ExpectancyInterval Interval(LifeTable table, double[][] slopes, double confidence)
    {
        var z = Normal.InvCDF(mean: 0, stddev: 1, 0.5 + confidence / 2);
        var margins = Array.ConvertAll(slopes, gamma => z * Math.Sqrt(Math.Max(0, Covariance.Quadratic(gamma))));

        // Past half of ex, the bound bends smoothly away from zero.
        double Lower(double expectancy, double margin) =>
            margin < expectancy / 2 ? expectancy - margin : expectancy * expectancy / (4 * margin);

        return new ExpectancyInterval(
            [.. table.Ex.Zip(margins, Lower)],
            [.. table.Ex.Zip(margins, (ex, margin) => ex + margin)]
        );
    }

    /// <summary>γ for each of the table's ages.</summary>
    internal double[][] Slopes(Func<double[], LifeTable> tableOf)
    {
        var rates = Rates;
        LifeTable Moved(int group, double step)
        {
            double[] moved = [.. rates];
            moved[group] *= Math.Exp(step);
            return tableOf(moved);
        }

        var moves = rates
            .Select((_, group) => (Up: Moved(group, SmallStep).Ex, Down: Moved(group, -SmallStep).Ex))
            .ToArray();
        double[] AtAge(int age) => Array.ConvertAll(moves, move => (move.Up[age] - move.Down[age]) / (2 * SmallStep));

        return [.. Enumerable.Range(0, moves[0].Up.Length).Select(AtAge)];
    }

    /// <summary>The mean rate over each run of single ages.</summary>
    /// <param name="bounds">Indexes into these rates: where each run starts, and where the last one ends.</param>
    internal FittedRates Grouped(IReadOnlyList<int> bounds)
    {
        var rates = Rates;
        var runs = bounds.Zip(bounds.Skip(1), (start, end) => new SparseRow(start, rates[start..end])).ToArray();
        var logMeans = Array.ConvertAll(runs, run => Math.Log(run.Entries.Average()));

        // A mean's log moves with each age's by that age's share of the sum.
        var slopes = Array.ConvertAll(runs, run =>
            run with
            {
                Entries = [.. run.Entries.Select(m => m / run.Entries.Sum())],
            }
        );
        var halfWay = Array.ConvertAll(slopes, row => Vectors.Of(rates.Length, x => row.Times(Covariance.Row(x))));
        return new FittedRates(
            logMeans,
            SquareMatrix.Of(runs.Length, (g, h) => slopes[h].Times(halfWay[g])),
            DegreesOfFreedom
        );
    }
}
