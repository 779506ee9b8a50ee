using LifeTableApi.Domain.Closing;
using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Numerics;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Domain.Projection;

/// <summary>
/// The past of one or more populations, on the same ages and years, and what any forecast does to it first.
/// </summary>
public sealed record ObservedSeries(AgeGrid Ages, IReadOnlyList<double> Years, IReadOnlyList<RateSeries> Populations)
{
    public ObservedSeries Without(IReadOnlyCollection<double> excluded)
    {
        T[] Kept<T>(IReadOnlyList<T> byYear) => [.. byYear.Where((_, t) => !excluded.Contains(Years[t]))];
        RateSeries Shortened(RateSeries one) =>
            one with
            {
                Rates = Kept(one.Rates),
                Exposure = one.Exposure is null ? null : Kept(one.Exposure),
            };

        return new ObservedSeries(Ages, Kept(Years), [.. Populations.Select(Shortened)]);
    }

    /// <summary>Life expectancy at the first age in each year. NaN for a year whose rates have no table.</summary>
    public double[] Expectancies(int population, TableBuilder builder, TableOptions options)
    {
        double In(IReadOnlyList<double> rates)
        {
            try
            {
                return builder.FromRates(Populations[population].Sex, Ages, rates, options, warnings: []).Ex[0];
            }
            catch (NoAnswerException)
            {
                return double.NaN;
            }
        }

        return [.. Populations[population].Rates.Select(In)];
    }

    /// <summary>
    /// Closes each year's table. A male and a female one are closed together, as <see cref="PairClosure"/> does.
    /// </summary>
    /// <param name="warnings">One for each population. They take what closing the last year's table found.</param>
    public ObservedSeries Closed(
        ClosureLaw? law,
        int? openAge,
        TableBuilder builder,
        TableOptions options,
        IReadOnlyList<WarningLog> warnings
    )
    {
        LifeTable[] ClosedIn(int year)
        {
            var isLast = year == Years.Count - 1;
            TableToClose[] tables =
            [
                .. Populations.Select((one, i) => Unclosed(one, year, builder, options, isLast ? warnings[i] : [])),
            ];
            return Close(tables, law, openAge);
        }

        var closed = Enumerable.Range(0, Years.Count).Select(ClosedIn).ToArray();
        RateSeries Rebuilt(RateSeries one, int i) =>
            one with
            {
                Rates = [.. closed.Select(tables => tables[i].Mx.ToArray())],
                Exposure = one.Exposure?.Select((exposure, t) => OnAgesOf(closed[t][i], exposure)).ToArray(),
            };

        return new ObservedSeries(closed[0][0].Ages, Years, [.. Populations.Select(Rebuilt)]);
    }

    private static LifeTable[] Close(TableToClose[] tables, ClosureLaw? law, int? openAge)
    {
        if (tables is [{ Table.Sex: Sex.Male } male, { Table.Sex: Sex.Female } female] && law is { } chosen)
        {
            var pair = PairClosure.Close(male, female, chosen, openAge);
            return [pair.Male.Table, pair.Female.Table];
        }

        return Array.ConvertAll(tables, one =>
            Closure.Close(one.Table, one.Evidence, law, openAge, one.Warnings).Table
        );
    }

    private TableToClose Unclosed(
        RateSeries series,
        int year,
        TableBuilder builder,
        TableOptions options,
        WarningLog warnings
    )
    {
        var rates = series.Rates[year];
        var exposure = series.Exposure?[year];
        var evidence = new OpenGroupEvidence(rates[^1] > 0 ? OpenGroupData.Rate : OpenGroupData.None)
        {
            Exposure = exposure?.Contains(0) == true ? null : exposure,
        };
        return new TableToClose(builder.FromRates(series.Sex, Ages, rates, options, warnings: []), evidence, warnings);
    }

    /// <summary>
    /// The people of the oldest ages are shared among the table's groups there, as its person-years are.
    /// </summary>
    private double[] OnAgesOf(LifeTable table, IReadOnlyList<double> exposure)
    {
        var firstChanged = Ages.GroupOf(Math.Min(Ages.OpenAge, table.Ages.OpenAge));
        var oldest = exposure.Skip(firstChanged).Sum();
        return Vectors.Of(table.Ages.Count, x =>
            x < firstChanged ? exposure[x] : oldest * table.PersonYears[x] / table.Tx[firstChanged]
        );
    }
}
