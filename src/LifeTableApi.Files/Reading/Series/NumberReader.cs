using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Tables;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Series;

/// <summary>Reads the cells of one table as numbers. A missing value is null, and any other text is a fault.</summary>
internal sealed class NumberReader(FoundTable table, ReadOptions options, WarningLog warnings)
{
    // Rates in this unit or a larger one are often printed as whole numbers.
    private const int SmallestUnitOfWholeRates = 10_000;

    private const int LongestTextShown = 60;

    private readonly int scale = table.InThousands ? 1000 : 1;
    private readonly bool valuesAreWhole = HasWholeValues(table);

    public double? Value(Row row)
    {
        var column = table.Columns.Values.Index;
        if (row[column].ReadNumber() is { } number)
            return Resolved(number, row, column, valuesAreWhole) * scale;

        if (table.Measure == Measure.Deaths && Numbers.IsDash(row[column].Text))
        {
            WarnOfDash(row, column);
            return 0;
        }
        return row[column].IsMissing ? null : throw NotANumber(row, column);
    }

    public double? Ax(Row row)
    {
        var column = table.Columns.Ax!.Index;
        if (row[column].ReadNumber() is { } number)
            return Resolved(number, row, column, isLikelyWhole: false);

        return row[column].IsMissing ? null : throw NotANumber(row, column);
    }

    private static bool HasWholeValues(FoundTable table)
    {
        if (table.InThousands)
            return false;

        return table.IsCount
            || table.Measure is Measure.Lx or Measure.PersonYears
            || table.Per >= SmallestUnitOfWholeRates;
    }

    /// <summary>
    /// Settles a number like 1.234. Failing all else, it goes by what the measure can be, with a warning.
    /// </summary>
    private double Resolved(WrittenNumber number, Row row, int column, bool isLikelyWhole)
    {
        if (!number.IsAmbiguous)
            return number.Value;
        if (KnownDecimalMark(column) is { } known)
            return number.ValueWith(known);

        var assumed = isLikelyWhole ? WrittenNumber.OtherMark(number.AmbiguousMark) : number.AmbiguousMark;
        var value = number.ValueWith(assumed);
        if (!HasWarned(WarningCode.DecimalMarkAssumed))
        {
            var remedy = Remedies.DecimalMark(WrittenNumber.OtherMark(assumed));
            var cell = CellNames.Of(column, row);
            var message = new SeriesMessages.DecimalMarkAssumed(row[column].Text, cell, value, remedy);
            warnings.Add(WarningCode.DecimalMarkAssumed, null, message);
        }
        return value;
    }

    /// <summary>The user's word, then the column's other numbers, then the sheet's.</summary>
    private char? KnownDecimalMark(int column)
    {
        var sheet = table.Run.Block.Profile;
        char? ofColumn = sheet[column].DecimalMarks is [var only] ? only : null;
        return options.DecimalMark ?? ofColumn ?? sheet.DecimalMark;
    }

    private void WarnOfDash(Row row, int column)
    {
        if (HasWarned(WarningCode.DashReadAsZero))
            return;

        warnings.Add(WarningCode.DashReadAsZero, null, new SeriesMessages.DashReadAsZero(CellNames.Of(column, row)));
    }

    private bool HasWarned(WarningCode code) => warnings.Any(warning => warning.Code == code);

    private FileFaultException NotANumber(Row row, int column)
    {
        var cell = CellNames.Of(column, row);
        var age = row[table.AgeColumn].Text;
        var reason = new SeriesMessages.NotANumber(cell, age, row[column].TextUpTo(LongestTextShown));
        return new FileFaultException(FileFaultCode.BadCell, reason) { Sheet = table.Sheet, Cells = [cell] };
    }
}
