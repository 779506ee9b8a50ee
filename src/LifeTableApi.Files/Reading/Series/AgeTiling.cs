using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Tables;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Series;

/// <summary>
/// Puts a table's rows in order, and makes sure that their ages leave no gap and cover nothing twice.
/// </summary>
internal sealed class AgeTiling(FoundTable table, WarningLog warnings)
{
    // A larger number in a column of widths is a code for the open group.
    private const int WidestGroup = 50;

    /// <summary>The rows of the age groups, youngest first.</summary>
    public List<AgeRow> Arrange()
    {
        List<AgeRow> rows = [.. table.Run.Rows];
        rows.RemoveAll(row => !row.Label.IsAge);
        InfantRows.Collapse(rows);
        if (table.Columns.Width is not null)
            rows = rows.ConvertAll(WithDeclaredWidth);
        if (!IsRising(rows))
            rows = [.. rows.OrderBy(row => row.Label.Start).ThenBy(row => AgeGroups.Reach(row.Label))];

        DropSubtotals(rows);
        for (var i = 1; i < rows.Count; i++)
        {
            if (AgeGroups.NamesAgeBefore(rows[i - 1].Label, rows[i].Label))
                rows[i] = StartingAYearLater(rows[i]);
            if (AgeGroups.Overlap(rows[i - 1].Label, rows[i].Label))
                throw CoveredTwice(rows[i - 1], rows[i]);
        }

        // A gap is judged by the next group too, so every start must be settled first.
        rows = WithoutGaps(rows);

        var repeatedAges = table.Run.Block.Roles.RepeatedAges;
        for (var i = 0; i < repeatedAges.Count; i++)
            CheckRepeatedAges(rows, repeatedAges[i]);

        WarnOfDates(rows);
        return rows;
    }

    /// <summary>
    /// Deaths get an empty row for each that is absent. So do people at the extreme ages, where it closes the table.
    /// </summary>
    private List<AgeRow> WithoutGaps(List<AgeRow> rows)
    {
        var gap = 1;
        while (gap < rows.Count && !AgeGroups.LacksRowBefore(rows, gap))
            gap++;
        if (gap >= rows.Count)
            return rows;

        var fromAge = table.Measure == Measure.Deaths ? 0 : AgeSeries.ExtremeAge;
        var mayLackRow = table.IsCount && AgeGroups.Reach(rows[gap - 1].Label) >= fromAge;
        var filled = mayLackRow ? AbsentRows.Inserted(rows, fromAge) : rows;
        return filled.Count > rows.Count ? filled : throw RowMissing(rows[gap - 1], rows[gap]);
    }

    private AgeRow WithDeclaredWidth(AgeRow row)
    {
        var width = row.Row[table.Columns.Width!.Index].ReadNumber()?.Value;
        if (row.Label.End is not null || row.Label.IsOpen || width is not (>= 1 and <= WidestGroup))
            return row;

        return row with
        {
            Label = row.Label with { End = row.Label.Start + (int)width },
        };
    }

    private static AgeRow StartingAYearLater(AgeRow row) =>
        row with
        {
            Label = row.Label with { Start = row.Label.Start + 1 },
        };

    private static bool IsRising(List<AgeRow> rows)
    {
        for (var i = 1; i < rows.Count; i++)
        {
            if (rows[i].Label.Start <= rows[i - 1].Label.Start)
                return false;
        }
        return true;
    }

    private static bool AnyOverlap(List<AgeRow> rows)
    {
        for (var i = 1; i < rows.Count; i++)
        {
            if (AgeGroups.Overlap(rows[i - 1].Label, rows[i].Label))
                return true;
        }
        return false;
    }

    private void DropSubtotals(List<AgeRow> rows)
    {
        List<AgeRow> subtotals = [];
        for (var i = 1; i < rows.Count; i++)
        {
            if (AgeGroups.IsSubtotal(rows, i))
                subtotals.Add(rows[i]);
        }

        rows.RemoveAll(subtotals.Contains);
        if (AnyOverlap(rows))
        {
            subtotals.AddRange(FinestGroups.Surplus(rows));
            rows.RemoveAll(subtotals.Contains);
        }
        if (subtotals.Count == 0)
            return;

        var message = new SeriesMessages.SubtotalsLeftOut(subtotals.ConvertAll(CellOf));
        warnings.Add(WarningCode.RowsIgnored, subtotals[0].Label.Start, message);
    }

    private void CheckRepeatedAges(List<AgeRow> rows, int column)
    {
        foreach (var row in rows)
        {
            var repeated = row.Row[column];
            if (repeated.IsEmpty || repeated.Text == TextOf(row))
                continue;
            if (AgeLabels.Parse(repeated.Text).Start == row.Label.Start)
                continue;

            var reason = new SeriesMessages.AgesDisagree(
                Cell: CellOf(row),
                Label: TextOf(row),
                OtherCell: CellNames.Of(column, row.Row),
                OtherLabel: repeated.Text
            );
            throw Fault(reason, [row]);
        }
    }

    private void WarnOfDates(List<AgeRow> rows)
    {
        if (!rows.Exists(row => row.Label.FromDate))
            return;

        var dated = rows.FindAll(row => row.Label.FromDate);
        var groups = dated.ConvertAll(row => $"{row.Label.Start}-{row.Label.End - 1}");
        var message = new SeriesMessages.AgesWereDates(dated.ConvertAll(CellOf), groups);
        warnings.Add(WarningCode.AgeFromDate, dated[0].Label.Start, message);
    }

    private FileFaultException CoveredTwice(AgeRow before, AgeRow row)
    {
        var reason = new SeriesMessages.AgeCoveredTwice(
            row.Label.Start,
            Quoted(before),
            Quoted(row),
            Remedies.ExampleKeys
        );
        return Fault(reason, [before, row]);
    }

    private FileFaultException RowMissing(AgeRow before, AgeRow row)
    {
        var reason = new SeriesMessages.RowMissing(
            Quoted(before),
            Quoted(row),
            FirstAge: before.Label.Start,
            LastAge: row.Label.Start - 1
        );
        return Fault(reason, [before, row]);
    }

    private SeriesMessages.LabelInCell Quoted(AgeRow row) => new(TextOf(row), CellOf(row));

    private string CellOf(AgeRow row) => CellNames.Of(table.AgeColumn, row.Row);

    private string TextOf(AgeRow row) => row.Row[table.AgeColumn].Text;

    private FileFaultException Fault(Text reason, List<AgeRow> rows) =>
        new(FileFaultCode.BadAges, reason) { Sheet = table.Sheet, Cells = rows.ConvertAll(CellOf) };
}
