using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Faults;

namespace LifeTableApi.Files.Reading.Series;

/// <summary>
/// A file's survival ratios in order, the birth ratio first and the open ratio last, with their cells.
/// </summary>
public sealed record RatioRows(double[] Values, string?[] Cells)
{
    // Each five-year ratio at old ages is about this power of the one before.
    private const double OldAgeSteepening = 1.6;

    // As a share of the last closed group's. Fewer can't change the open ratio's printed digits.
    private const double NegligiblePersonYears = 1e-12;

    private const int AgesShown = 5;

    /// <summary>
    /// Reads CELADE's layout (a Pb row, then 0–4, 5–9…) and the UN's (the birth ratio at age 0, 5L5/5L0 at age 1).
    /// </summary>
    public static RatioRows Read(AgeSeries series, WarningLog warnings)
    {
        series.DropEmptyRowsExcept(age => age == 1 || age % 5 == 0);

        // The open group has no ratio of its own, so its row is empty or 0 in both layouts.
        var endsOnOpenRow = series.Values is [_, _, .., > 0, null or 0] && series.LastGroupEnd is null;
        if (endsOnOpenRow)
            series.Keep(series.Ages.Length - 1);

        var groupsBeforeClosing = series.Ages.Length;
        series.CloseAtGap(warnings, endsTable: ratio => ratio == 0);
        CheckAges(series);

        var ratios = WithBirthRatioFirst(series);
        var closedEarly = series.Ages.Length < groupsBeforeClosing;
        var lacksOpenRatio = closedEarly || (!endsOnOpenRow && series.LastGroupEnd is not null);
        if (lacksOpenRatio && ratios.Values[^1] is > 0 and < 1)
            ratios.OpenLastRatio(series.Ages[^1], warnings);

        return ratios;
    }

    private static void CheckAges(AgeSeries series)
    {
        var lastAge = series.Ages[^1];
        var expected = series.Birth is null ? AgeGrid.Abridged(lastAge) : AgeGrid.FiveYear(lastAge);
        if (expected.Ages.SequenceEqual(series.Ages))
            return;

        var reason = new SeriesMessages.RatioAgesUnknown(series.AgeCell(0), [.. series.Ages.Take(AgesShown)]);
        throw series.Fault(FileFaultCode.BadAges, reason, [series.AgeCell(0)]);
    }

    private static RatioRows WithBirthRatioFirst(AgeSeries series)
    {
        var values = Array.ConvertAll(series.Values, ratio => ratio!.Value);
        var cells = Enumerable.Range(0, values.Length).Select(series.ValueCell).ToArray();
        return series.Birth is { } birth
            ? new RatioRows([birth.Value, .. values], [birth.Cell, .. cells])
            : new RatioRows(values, cells);
    }

    private void OpenLastRatio(int age, WarningLog warnings)
    {
        Values[^1] = OpenRatioAfter(Values[^1]);
        var message = new SeriesMessages.OpenRatioExtrapolated(Cells[^1], Values[^1], age);
        warnings.Add(WarningCode.LastGroupOpened, age, message);
    }

    /// <summary>
    /// T(x+5) / T(x), from 5L(x+5) / 5Lx. With 5Lx as 1, T(x+5) is the sum of the older groups, and T(x) is 1 more.
    /// </summary>
    private static double OpenRatioAfter(double closedRatio)
    {
        var ratio = closedRatio;
        var personYears = closedRatio;
        var olderPersonYears = 0.0;
        while (personYears > NegligiblePersonYears)
        {
            olderPersonYears += personYears;
            ratio = Math.Pow(ratio, OldAgeSteepening);
            personYears *= ratio;
        }
        return olderPersonYears / (1 + olderPersonYears);
    }
}
