using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Reading.Faults;

namespace LifeTableApi.Files.Reading.Series;

/// <summary>
/// A file's survival ratios in order, the birth ratio first and the open ratio last, with their cells.
/// </summary>
public sealed record RatioRows(double[] Values, string?[] Cells, bool IsSingleYear)
{
    // Each five-year ratio at old ages is about this power of the one before.
    private const double OldAgeSteepening = 1.6;

    // As a share of the last closed group's. Fewer can't change the open ratio's printed digits.
    private const double NegligiblePersonYears = 1e-12;

    // From this age an open ratio is too near a closed one to be told from it, and the difference is too small to
    // count.
    private const int OldestTellingAge = 95;

    private const int AgesShown = 5;

    private double Steepening => IsSingleYear ? Math.Pow(OldAgeSteepening, 1.0 / 5) : OldAgeSteepening;

    /// <summary>
    /// Reads CELADE's layout (a Pb row, then 0–4, 5–9…) and the UN's (the birth ratio at age 0, 5L5/5L0 at age 1).
    /// In single years the UN gives each age the ratio into it, so that the open group's row has the open ratio.
    /// </summary>
    public static RatioRows Read(AgeSeries series, WarningLog warnings)
    {
        var isSingleYear = series.Ages is [0, 1, 2, 3, ..] && series.Values is [_, _, > 0, > 0, ..];
        if (!isSingleYear)
            series.DropEmptyRowsExcept(age => age == 1 || age % 5 == 0);

        // Where each age has the ratio out of it, the open group has none, and its row is empty or 0.
        var endsOnOpenRow = series.Values is [_, _, .., > 0, null or 0] && series.LastGroupEnd is null;
        if (endsOnOpenRow && isSingleYear && series.Birth is null)
            throw BirthRatioMissing(series);
        if (endsOnOpenRow)
            series.Keep(series.Ages.Length - 1);

        var groupsBeforeClosing = series.Ages.Length;
        series.CloseAtGap(warnings, endsTable: ratio => ratio == 0);
        CheckAges(series, isSingleYear);

        var ratios = WithBirthRatioFirst(series, isSingleYear);
        var closedEarly = series.Ages.Length < groupsBeforeClosing;
        var lacksOpenRatio = closedEarly || (!endsOnOpenRow && series.LastGroupEnd is not null);
        var endsOnClosedYear = isSingleYear && series.Ages[^1] < OldestTellingAge && ratios.LastLooksClosed();
        if ((lacksOpenRatio || endsOnClosedYear) && ratios.Values[^1] is > 0 and < 1)
            ratios.OpenLastRatio(series.Ages[^1], warnings);

        return ratios;
    }

    /// <summary>Read as the UN's, such a column would give a table that is a year out at every age.</summary>
    private static FileFaultException BirthRatioMissing(AgeSeries series)
    {
        var openCell = series.ValueCell(series.Ages.Length - 1);
        var reason = new SeriesMessages.BirthRatioMissing(series.ValueCell(0), openCell);
        return series.Fault(FileFaultCode.BadCell, reason, [openCell]);
    }

    private static void CheckAges(AgeSeries series, bool isSingleYear)
    {
        var lastAge = series.Ages[^1];
        var inFives = series.Birth is null ? AgeGrid.Abridged(lastAge) : AgeGrid.FiveYear(lastAge);
        var expected = isSingleYear ? AgeGrid.SingleYears(lastAge) : inFives;
        if (expected.Ages.SequenceEqual(series.Ages))
            return;

        var reason = new SeriesMessages.RatioAgesUnknown(series.AgeCell(0), [.. series.Ages.Take(AgesShown)]);
        throw series.Fault(FileFaultCode.BadAges, reason, [series.AgeCell(0)]);
    }

    private static RatioRows WithBirthRatioFirst(AgeSeries series, bool isSingleYear)
    {
        var values = Array.ConvertAll(series.Values, ratio => ratio!.Value);
        var cells = Enumerable.Range(0, values.Length).Select(series.ValueCell).ToArray();
        return series.Birth is { } birth
            ? new RatioRows([birth.Value, .. values], [birth.Cell, .. cells], isSingleYear)
            : new RatioRows(values, cells, isSingleYear);
    }

    /// <summary>
    /// Whether the last ratio is nearer the next closed ratio than the open one, on the scale of ln(−ln P).
    /// </summary>
    private bool LastLooksClosed()
    {
        if (Values[^2] is not (> 0 and < 1))
            return false;

        var ifClosed = Math.Pow(Values[^2], Steepening);
        var ifOpen = OpenRatioAfter(ifClosed);
        var hazardBetween = Math.Sqrt(Math.Log(ifClosed) * Math.Log(ifOpen));
        return -Math.Log(Values[^1]) < hazardBetween;
    }

    private void OpenLastRatio(int age, WarningLog warnings)
    {
        Values[^1] = OpenRatioAfter(Values[^1]);
        var message = new SeriesMessages.OpenRatioExtrapolated(Cells[^1], Values[^1], age);
        warnings.Add(WarningCode.LastGroupOpened, age, message);
    }

    /// <summary>
    /// T(x+n) / T(x), from nL(x+n) / nLx. With nLx as 1, T(x+n) is the sum of the older groups, and T(x) is 1 more.
    /// </summary>
    private double OpenRatioAfter(double closedRatio)
    {
        var ratio = closedRatio;
        var personYears = closedRatio;
        var olderPersonYears = 0.0;
        while (personYears > NegligiblePersonYears)
        {
            olderPersonYears += personYears;
            ratio = Math.Pow(ratio, Steepening);
            personYears *= ratio;
        }
        return olderPersonYears / (1 + olderPersonYears);
    }
}
