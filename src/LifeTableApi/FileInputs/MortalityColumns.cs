using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Series;
using LifeTableApi.Reference;

namespace LifeTableApi.FileInputs;

/// <summary>A column of a file as a request takes it.</summary>
/// <param name="Per">The unit of the values.</param>
internal sealed record FileColumn(int?[] Age, double?[] Values, double?[]? Ax, double Per = 1);

/// <summary>
/// Reads rates, probabilities or survivors, and closes them where the file ends them. A unit or ax that the query
/// gives outranks the file's.
/// </summary>
internal static class MortalityColumns
{
    public static FileColumn ReadRates(
        this FileReading reading,
        RawTable table,
        double? givenPer = null,
        double?[]? givenAx = null
    )
    {
        var series = reading.Traced(table);
        series.CloseAtGap(reading.Warnings);

        var per = givenPer ?? table.Per ?? 1;
        if (givenAx is not [.., not null])
            BareLastAge.SettleRates(series, per);
        if (!BareLastAge.IsLeftInDoubt(series.Ages, series))
            reading.Settle(WarningCode.LastGroupLooksClosed);

        var openGroupLacksRate = series.Values[^1] == 0 && series.LastGroupEnd is null;
        var ax = reading.Ax(series, givenAx, keepOpen: openGroupLacksRate);
        if (series.LastGroupEnd is { } end)
        {
            var closed = new ClosedRates(table.Sex, series.Ages, Divided(series.Values, per), end, series.IsEndJudged);
            ax = reading.Opened(closed, ax);
        }
        return InKnownUnit(series, ax, per);
    }

    public static FileColumn ReadProbabilities(
        this FileReading reading,
        RawTable table,
        double? givenPer = null,
        double?[]? givenAx = null
    )
    {
        var series = reading.Traced(table);
        var per = givenPer ?? table.Per ?? 1;
        OldestGroup.EndProbabilities(series, per, reading.Warnings);

        var ax = reading.Ax(series, givenAx, keepOpen: !series.WasCut);
        return InKnownUnit(series, ax, per);
    }

    public static FileColumn ReadSurvivors(this FileReading reading, RawTable table, double?[]? givenAx = null)
    {
        var series = reading.Traced(table);
        OldestGroup.EndSurvivors(series, reading.Warnings);
        if (givenAx is null)
            BareLastAge.SettleSurvivors(series, reading.Warnings);

        var ax = reading.Ax(series, givenAx, keepOpen: series.LastGroupEnd is null);
        return new FileColumn(FileReading.Ages(series.Ages), series.Values, ax);
    }

    /// <summary>
    /// Whichever of the three the table holds. A table reference has no unit, so that is divided out.
    /// </summary>
    public static TableReference ReadWholeTable(this FileReading reading, RawTable table)
    {
        if (table.Measure == Measure.Mx)
        {
            var mx = reading.ReadRates(table);
            return new TableReference
            {
                Age = mx.Age,
                Mx = Divided(mx.Values, mx.Per),
                Ax = mx.Ax,
            };
        }

        if (table.Measure == Measure.Qx)
        {
            var qx = reading.ReadProbabilities(table);
            return new TableReference
            {
                Age = qx.Age,
                Qx = Proportions(qx),
                Ax = qx.Ax,
            };
        }

        var lx = reading.ReadSurvivors(table);
        return new TableReference
        {
            Age = lx.Age,
            Lx = lx.Values,
            Ax = lx.Ax,
        };
    }

    /// <summary>The ax with which a closed last group stands for all older ages.</summary>
    public static double?[]? Opened(this FileReading reading, ClosedRates closed, double?[]? ax)
    {
        // The user gave no life expectancy that could disagree with the last rate.
        if (ax is not [.., not null])
            reading.Settle(WarningCode.OpenExReplacesRate);

        return OldestGroup.Opened(closed, ax, reading.Builder, reading.Warnings);
    }

    private static AgeSeries Traced(this FileReading reading, RawTable table)
    {
        var series = table.Read(reading.Warnings);
        reading.Trace(ReadOptions.NameOf(table.Measure), series);
        return series;
    }

    /// <summary>
    /// Requests know the units 1, 1000 and 100000. The others that a heading may state are divided out.
    /// </summary>
    private static FileColumn InKnownUnit(AgeSeries series, double?[]? ax, double per)
    {
        var ages = FileReading.Ages(series.Ages);
        if (per is 100 or 10_000)
            return new FileColumn(ages, Divided(series.Values, per), ax);
        return new FileColumn(ages, series.Values, ax, per);
    }

    private static double?[] Proportions(FileColumn qx)
    {
        var proportions = Divided(qx.Values, qx.Per);

        // The open group's qx may be written 1 in any unit.
        if (qx.Values[^1] == 1)
            proportions[^1] = 1;
        return proportions;
    }

    private static double?[] Divided(double?[] values, double by) => Array.ConvertAll(values, value => value / by);
}
