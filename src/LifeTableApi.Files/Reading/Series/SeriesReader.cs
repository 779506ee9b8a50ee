using System.Text;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Tables;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Series;

/// <summary>The last pass: reads one table's numbers, in order of age. A fault here fails that table alone.</summary>
internal sealed class SeriesReader(FoundTable table, ReadOptions options, WarningLog warnings)
{
    private const int IgnoredCellsShown = 10;

    private readonly NumberReader numbers = new(table, options, warnings);

    private int ValueColumn => table.Columns.Values.Index;

    public AgeSeries Read()
    {
        WarnOfEncoding();
        var groups = new AgeTiling(table, warnings).Arrange();

        var values = new double?[groups.Count];
        var ax = table.Columns.Ax is null ? null : new double?[groups.Count];
        for (var i = 0; i < groups.Count; i++)
        {
            values[i] = numbers.Value(groups[i].Row);
            if (ax is not null)
                ax[i] = numbers.Ax(groups[i].Row);
        }

        var series = new AgeSeries(table, groups, values, ax);
        if (groups.Count != table.Run.Rows.Count || groups.Exists(AbsentRows.IsAbsent))
            ReadOtherRows(series, groups);
        if (table.Run.Rows.Exists(row => row.Label.Part is not null))
            new InfantRows(table, numbers, warnings).Read(series, ageZero: groups[0]);

        return series;
    }

    /// <summary>A wrong guess at the code page can show only in a key's accents.</summary>
    private void WarnOfEncoding()
    {
        if (table.Run.Block.Sheet.AssumedEncoding is { } encoding && !table.Key.All(part => Ascii.IsValid(part.Value)))
            warnings.Add(WarningCode.EncodingAssumed, null, new SeriesMessages.EncodingAssumed(encoding));
    }

    /// <summary>Accounts for each number that stands beside no age group.</summary>
    private void ReadOtherRows(AgeSeries series, List<AgeRow> groups)
    {
        List<string> ignored = [];
        foreach (var (row, label) in table.Run.Rows.Where(row => !row.Label.IsAge && row.Row[ValueColumn].IsNumber))
        {
            var value = numbers.Value(row)!.Value;
            var cell = CellNames.Of(ValueColumn, row);
            if (label.Kind == AgeKind.Unknown && table.IsCount)
                series.UnknownAge += value;
            else if (label.Kind == AgeKind.Birth && table.Measure == Measure.Ratios && series.Birth is null)
                series.Birth = (value, cell);
            else if (label.Kind == AgeKind.None && MayBeLostGroup(row, groups))
                throw NotAnAge(row);
            else
                ignored.Add($"{cell} ('{row[table.AgeColumn].Text}')");
        }

        if (ignored.Count > 0)
        {
            var message = new SeriesMessages.NumbersWithoutAge([.. ignored.Take(IgnoredCellsShown)]);
            warnings.Add(WarningCode.RowsIgnored, null, message);
        }
    }

    /// <summary>
    /// A gap in mid-table shows by itself, unless it is taken for an absent row. At either end, only a row that
    /// wasn't understood shows it.
    /// </summary>
    private bool MayBeLostGroup(Row row, List<AgeRow> groups) =>
        groups.Count > 0 && (MayBeYoungest(row, groups[0]) || MayBeOldest(row, groups[^1]) || MayFillGap(row, groups));

    private static bool MayFillGap(Row row, List<AgeRow> groups) =>
        row.Number > groups[0].Row.Number && row.Number < groups[^1].Row.Number && groups.Exists(AbsentRows.IsAbsent);

    private static bool MayBeYoungest(Row row, AgeRow first) => row.Number < first.Row.Number && first.Label.Start > 0;

    private bool MayBeOldest(Row row, AgeRow last)
    {
        // A label has a number in it if it is an age, but so has a summary such as "Rate per 1,000".
        var label = row[table.AgeColumn].Text;
        var mayHoldAge = label.Any(char.IsAsciiDigit) && !label.Contains("000");
        return mayHoldAge && row.Number == last.Row.Number + 1 && !last.Label.IsOpen;
    }

    private FileFaultException NotAnAge(Row row)
    {
        var cell = CellNames.Of(table.AgeColumn, row);
        var reason = new SeriesMessages.NotAnAgeGroup(cell, row[table.AgeColumn].Text);
        return new FileFaultException(FileFaultCode.BadAges, reason) { Sheet = table.Sheet, Cells = [cell] };
    }
}
