using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Faults;

namespace LifeTableApi.Files.Reading.Series;

/// <summary>One year of a series: its death rates per person-year, as far up as they can be used.</summary>
internal sealed class YearOfRates
{
    private readonly AgeSeries series;
    private readonly double per;

    private YearOfRates(RawTable table, double year, AgeSeries series)
    {
        Table = table;
        Year = year;
        this.series = series;
        per = table.Options.Per ?? table.Per ?? 1;
    }

    public RawTable Table { get; }

    public double Year { get; }

    public int[] Ages => series.Ages;

    public bool WasCut => series.WasCut;

    /// <summary>Null if the year has no rates at all.</summary>
    public static YearOfRates? Read(RawTable table, double year, WarningLog warnings)
    {
        var series = table.Read(warnings);
        if (series.Values.All(rate => rate is null))
            return null;

        // Among the very old, a rate of 0 or an enormous one rests on a person or two. The series warns once for all.
        var rates = new YearOfRates(table, year, series);
        for (var i = 0; i < series.Ages.Length; i++)
        {
            var isChance = series.Values[i] == 0 || series.Values[i] / rates.per >= OldestGroup.ImplausibleRate;
            if (isChance && series.Ages[i] >= LastGroup.PlateauAge)
                series.Values[i] = null;
        }

        series.CloseAtGap(warnings: []);
        var negative = Array.FindIndex(series.Values, rate => rate < 0);
        if (negative >= 0)
            throw rates.Negative(negative);

        return rates;
    }

    public string? CellAt(int age) => series.ValueCell(Array.IndexOf(Ages, age));

    /// <summary>Judges a bare last age. Years that end alike follow one judgment, or their trend would jump.</summary>
    public void SettleLastAge(YearOfRates latest)
    {
        if (this == latest)
            BareLastAge.SettleRates(series, per);
        else if (series.EndsOnBareAge && latest.series.IsEndJudged && Ages[^1] == latest.Ages[^1])
            series.JudgeEnd(latest.series.LastGroupEnd);
    }

    /// <summary>The rates in wider groups, the last of them open.</summary>
    /// <param name="ages">Some of its own, starting with the first.</param>
    public double?[] On(int[] ages, TableBuilder builder, WarningLog warnings)
    {
        var rates = Array.ConvertAll(series.Values, rate => rate / per);
        if (series.LastGroupEnd is { } end)
        {
            var closed = new ClosedRates(Table.Sex, Ages, rates, end, series.IsEndJudged);
            if (OldestGroup.Opened(closed, ax: null, builder, warnings) is [.., { } expectancy])
                rates[^1] = 1 / expectancy;
        }

        int[] bounds = [.. ages.Select(age => Array.IndexOf(Ages, age)), Ages.Length];
        return [.. ages.Select((_, i) => Merged(rates, from: bounds[i], to: bounds[i + 1]))];
    }

    /// <summary>m = Σd / ΣL in the stationary population, with a constant hazard within each group.</summary>
    private double? Merged(double?[] rates, int from, int to)
    {
        if (to == from + 1)
            return rates[from];

        var survivors = 1.0;
        var personYears = 0.0;
        for (var i = from; i < to; i++)
        {
            var rate = rates[i]!.Value;
            var width = i + 1 < Ages.Length ? Ages[i + 1] - Ages[i] : double.PositiveInfinity;
            if (rate == 0)
            {
                personYears += survivors * width;
                continue;
            }

            var deaths = survivors * (1 - Math.Exp(-rate * width));
            personYears += deaths / rate;
            survivors -= deaths;
        }
        return (1 - survivors) / personYears;
    }

    private FileFaultException Negative(int group)
    {
        var cell = series.ValueCell(group);
        var reason = new SeriesMessages.NegativeRate(cell, Ages[group], series.Values[group]!.Value);
        return series.Fault(FileFaultCode.BadCell, reason, [cell]);
    }
}
