using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Tables;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Series;

/// <summary>Makes one value for age 0 out of a table's rows by days, weeks and months.</summary>
internal sealed class InfantRows(FoundTable table, NumberReader numbers, WarningLog warnings)
{
    private readonly List<AgeRow> parts = [.. table.Run.Rows.Where(row => row.Label.Part is not null)];

    /// <summary>
    /// Takes those rows out. Where the table has no row for the whole year, the first of them stands for it.
    /// </summary>
    public static void Collapse(List<AgeRow> rows)
    {
        var first = rows.FindIndex(row => row.Label.Part is not null);
        if (first < 0)
            return;

        // "0" and "0-1" are the first year only if another row starts at 1.
        var hasAgeOne = rows.Exists(row => row.Label.Start == 1);
        var hasWholeYear = rows.Exists(row =>
            row.Label is { Part: null, Start: 0 } && (row.Label.End == 1 || (hasAgeOne && row.Label.End is null or 2))
        );
        var standIn = rows[first];
        rows.RemoveAll(row => row.Label.Part is not null);
        if (!hasWholeYear)
            rows.Insert(0, standIn);
    }

    /// <param name="ageZero">The row of the series' first group.</param>
    public void Read(AgeSeries series, AgeRow ageZero)
    {
        var hasOwnRow = ageZero.Label.Part is null;
        var whole = hasOwnRow ? series.Values[0] : null;
        if (!hasOwnRow && series.Ax is not null)
            series.Ax[0] = null;

        var filled = parts.FindAll(row => numbers.Value(row.Row) is not null);
        if (filled.Count == 0)
            return;

        if (whole is not null && table.Measure != Measure.Deaths)
            warnings.Add(WarningCode.RowsIgnored, 0, new SeriesMessages.InfantRowsLeftOut(filled.ConvertAll(CellOf)));
        else if (!table.IsCount)
            throw NotCounts(filled);
        else if (table.Measure != Measure.Deaths && IsWrittenOnce(filled))
            TakeOnce(series, filled[0]);
        else
            AddUp(series, filled, whole);
    }

    /// <summary>Beside deaths by days, the year's population may stand on the first row, or on every row.</summary>
    private bool IsWrittenOnce(List<AgeRow> filled) =>
        parts.Count > 1 && filled[0] == parts[0] && filled.TrueForAll(row => CountIn(row) == CountIn(filled[0]));

    private void TakeOnce(AgeSeries series, AgeRow row)
    {
        series.Values[0] = CountIn(row);
        warnings.Add(WarningCode.InfantAgesSummed, 0, new SeriesMessages.InfantsCountedOnce(CellOf(row), CountIn(row)));
    }

    private void AddUp(AgeSeries series, List<AgeRow> filled, double? whole)
    {
        var unstated = filled.Where(IsUnstated).Sum(CountIn);
        var stated = filled.FindAll(row => !IsUnstated(row));
        var cells = filled.ConvertAll(CellOf);
        if (stated.Count == 0 && whole is not null)
        {
            series.Values[0] = whole + unstated;
            warnings.Add(WarningCode.InfantAgesSummed, 0, new SeriesMessages.InfantsAdded(cells, unstated));
            return;
        }

        var tiling = new InfantTiling(stated.ConvertAll(Counted), table.Sheet);
        var year = tiling.WholeYear(whole - unstated, series.ValueCell(0));
        series.Values[0] = whole ?? year.Count + unstated;
        if (table.Measure == Measure.Deaths && year.Count > 0)
            series.InfantDeaths = year;

        Message message = whole is { } subtotal
            ? new SeriesMessages.InfantSubtotalUsed(cells, series.ValueCell(0), subtotal)
            : new SeriesMessages.InfantRowsSummed(cells, year.Count + unstated);
        warnings.Add(WarningCode.InfantAgesSummed, 0, message);
    }

    private static bool IsUnstated(AgeRow row) => row.Label.Part == InfantAge.Unstated;

    private InfantTiling.Part Counted(AgeRow row) => new(row.Label.Part!, CountIn(row), CellOf(row));

    private double CountIn(AgeRow row)
    {
        var count = numbers.Value(row.Row)!.Value;
        if (count >= 0)
            return count;

        var reason = new SeriesMessages.NegativeCount(CellOf(row), Age: 0, count);
        throw new FileFaultException(FileFaultCode.BadCell, reason) { Sheet = table.Sheet, Cells = [CellOf(row)] };
    }

    private FileFaultException NotCounts(List<AgeRow> filled)
    {
        var cells = filled.ConvertAll(CellOf);
        var reason = new SeriesMessages.InfantRowsAreNotCounts(cells);
        return new FileFaultException(FileFaultCode.BadAges, reason) { Sheet = table.Sheet, Cells = cells };
    }

    private string CellOf(AgeRow row) => CellNames.Of(table.Columns.Values.Index, row.Row);
}
