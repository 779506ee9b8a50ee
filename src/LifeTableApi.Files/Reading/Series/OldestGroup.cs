using LifeTableApi.Domain.Construction;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Files.Reading.Series;

/// <summary>Gives a table its open group when the file ends on a closed one, or was cut short.</summary>
public static class OldestGroup
{
    // A last group this wide, such as 85-110, is the open group by another name.
    private const int OpenWidth = 15;

    // Rates from here up are likely in the wrong unit. They are left for the request's own checks to explain.
    internal const double ImplausibleRate = 2;

    /// <summary>
    /// The ax with which the last closed group can stand for all older ages: its own rate would make them live too
    /// long.
    /// </summary>
    public static double?[]? Opened(ClosedRates closed, double?[]? ax, TableBuilder builder, WarningLog warnings)
    {
        var (sex, ages, rates, end, isEndJudged) = closed;
        var last = ages[^1];
        if (ServesAsOpen(last, end))
            return ax;

        var hasLastAx = ax is [.., not null];
        var hasUsableRates = rates.All(rate => rate is >= 0 and < ImplausibleRate);
        var hasOneForEachAge = (ax ?? rates).Length == ages.Length;
        if (sex is null || hasLastAx || !hasUsableRates || !hasOneForEachAge)
        {
            WarnTakenAsOpen(last, end, warnings);
            return ax;
        }

        Message message = isEndJudged
            ? new SeriesMessages.LastGroupJudgedClosed(last, end)
            : new SeriesMessages.LastGroupExtrapolated(end, last);
        warnings.Add(WarningCode.LastGroupOpened, last, message);

        // An open group's ax is its life expectancy.
        var ending = new ClosedEnding(sex.Value, new AgeGrid(ages), [.. rates.Select(rate => rate!.Value)], end);
        var closedAx = ax?[..^1] ?? new double?[ages.Length - 1];
        return [.. closedAx, ending.Expectancy(builder)];
    }

    public static void WarnIfClosed(AgeSeries series, WarningLog warnings)
    {
        if (series.LastGroupEnd is { } end && !ServesAsOpen(series.Ages[^1], end))
            WarnTakenAsOpen(series.Ages[^1], end, warnings);
    }

    /// <summary>
    /// Ends a column of qx on a 1: in the row after the first that it has, in an open row left empty, or in a row added
    /// after a closed group.
    /// </summary>
    /// <param name="one">A probability of 1 in the column's unit, such as 1000.</param>
    public static void EndProbabilities(AgeSeries series, double one, WarningLog warnings)
    {
        DropTrailingZeros(series, one, warnings);
        var isOpenRowEmpty = series.Values is [_, .., not null, null] && series.LastGroupEnd is null;
        if (isOpenRowEmpty && series.Values[^2] != one)
            series.Values[^1] = one;

        CloseAtCertainDeath(series, one);
        series.CloseAtGap(warnings);
        BareLastAge.SettleProbabilities(series, one);
        if (series.Values[^1] == one)
            return;

        if (series.LastGroupEnd is not { } end || end > AgeGrid.OldestAge)
        {
            MakeLastDeathCertain(series, one, warnings);
            return;
        }

        if (series.IsEndJudged)
        {
            var last = series.Ages[^1];
            var message = new SeriesMessages.OpenGroupAdded(series.ValueCell(series.Ages.Length - 1), last, end);
            warnings.Add(WarningCode.LastGroupOpened, last, message);
        }
        series.AddOpenGroup(end, one);
    }

    /// <summary>Ends a column of survivors on its first 0, if nobody is left after it, or else before a gap.</summary>
    public static void EndSurvivors(AgeSeries series, WarningLog warnings)
    {
        var group = Array.IndexOf(series.Values, 0.0);
        var diesOut =
            group > 0
            && series.Values[..group].All(survivors => survivors is not null)
            && series.Values[group..].All(survivors => survivors is null or 0);
        if (diesOut)
            EndWithEmptyGroup(series, group, value: 0);
        else
            series.CloseAtGap(warnings, endsTable: survivors => survivors == 0);
    }

    /// <summary>
    /// Keeps one group that nobody reaches, without its ax. The builder reads the table's end from it.
    /// </summary>
    private static void EndWithEmptyGroup(AgeSeries series, int group, double value)
    {
        var age = series.Ages[group];
        series.Keep(group);
        series.AddOpenGroup(age, value);
    }

    /// <summary>Some programs print a qx of 0 for the ages that their table doesn't reach.</summary>
    private static void DropTrailingZeros(AgeSeries series, double one, WarningLog warnings)
    {
        var first = Array.FindLastIndex(series.Values, qx => qx is not (null or 0)) + 1;
        if (first == 0 || !series.Values.Skip(first).Contains(0) || series.Ages[first] < AgeSeries.OldAge)
            return;

        Array.Fill(series.Values, value: null, first, count: series.Values.Length - first);
        if (series.Values[first - 1] == one)
            return;

        var message = new SeriesMessages.ZerosEndProbabilities(series.ValueCell(first), series.Ages[first]);
        warnings.Add(WarningCode.ClosedEarly, series.Ages[first], message);
    }

    /// <summary>
    /// An open row may hold the qx of its first year, or a rate. A column of rates ends the same way, so short of the
    /// extreme ages this one must be named as qx.
    /// </summary>
    private static void MakeLastDeathCertain(AgeSeries series, double one, WarningLog warnings)
    {
        var age = series.Ages[^1];
        var written = series.Values[^1]!.Value;
        var isSurelyQx = age >= AgeSeries.ExtremeAge || (series.IsLabelled && age >= AgeSeries.OldAge);

        // The open group's qx may be written 1 in any unit.
        if (!isSurelyQx || written <= 0 || written > one || written == 1)
            return;

        // An ax within the year is no life expectancy.
        if (series.Ax is [.., <= 1])
            series.Ax[^1] = null;

        series.Values[^1] = one;
        var message = new SeriesMessages.OpenProbabilityReplaced(
            series.ValueCell(series.Ages.Length - 1),
            written,
            age
        );
        warnings.Add(WarningCode.LastGroupOpened, age, message);
    }

    private static bool ServesAsOpen(int start, int end) => start >= LastGroup.PlateauAge || end - start >= OpenWidth;

    private static void CloseAtCertainDeath(AgeSeries series, double one)
    {
        var group = Array.IndexOf(series.Values, one);
        var isInMidTable = group > 0 && group < series.Values.Length - 1;
        if (isInMidTable && series.Ages[group] >= AgeSeries.OldAge)
            EndWithEmptyGroup(series, group + 1, one);
    }

    private static void WarnTakenAsOpen(int last, int end, WarningLog warnings) =>
        warnings.Add(WarningCode.LastGroupOpened, last, new SeriesMessages.LastGroupTakenAsOpen(end, last));
}
