using System.Diagnostics;
using System.Globalization;
using System.Text;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Models;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Benchmarks;

/// <summary>
/// A yardstick for batches that holds on any machine: the time that the runtime takes, on every core and with no I/O,
/// only to parse a batch's input numbers and format its output numbers.
/// </summary>
internal sealed class NumbersAlone
{
    /// <summary>These are gone through again and again, so that a whole batch need not be held in memory.</summary>
    private const int DistinctTables = 1000;

    /// <summary>Room for any double as text.</summary>
    private const int LongestNumber = 32;

    private readonly TableNumbers[] samples = [.. Workload.Rates(DistinctTables).Select(NumbersOf)];

    public double SecondsFor(int tables)
    {
        var clock = Stopwatch.StartNew();
        Parallel.For(0, tables, table => ParseAndFormat(samples[table % samples.Length]));
        return clock.Elapsed.TotalSeconds;
    }

    private static void ParseAndFormat(TableNumbers numbers)
    {
        foreach (var number in numbers.Input)
            _ = double.Parse(number, CultureInfo.InvariantCulture);

        Span<byte> text = stackalloc byte[LongestNumber];
        foreach (var number in numbers.Output)
            number.TryFormat(text, out _, provider: CultureInfo.InvariantCulture);
    }

    private static TableNumbers NumbersOf(string[] rates)
    {
        var ages = Workload.Model.Ages;
        var builder = new TableBuilder(new WestPattern(PublishedFigures.Coefficients));
        var mx = Array.ConvertAll(rates, double.Parse);
        var table = builder.FromRates(Sex.Male, ages, mx, TableOptions.Default, warnings: []);

        string[] input = [.. ages.Ages.Select(age => $"{age}"), .. rates];
        double[] output =
        [
            .. ages.Ages,
            .. Enumerable.Range(0, ages.Open).Select(ages.Width),
            .. table.Mx,
            .. table.Ax,
            .. table.Qx,
            .. table.Lx,
            .. table.Dx,
            .. table.PersonYears,
            .. table.Tx,
            .. table.Ex,
            .. SurvivalRatios.Of(table)!.Ratios,
        ];
        return new TableNumbers(Array.ConvertAll(input, Encoding.UTF8.GetBytes), output);
    }

    /// <param name="Input">A table's ages and rates, as text.</param>
    /// <param name="Output">The numbers that its answer holds in both formats.</param>
    private sealed record TableNumbers(byte[][] Input, double[] Output);
}
