using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Faults;
using LifeTableApi.Files.Reading.Options;
using LifeTableApi.Files.Reading.Tables;

namespace LifeTableApi.Files.Reading;

/// <summary>A life expectancy that the file gives.</summary>
/// <param name="Step">The place of its last digit, such as 0.1.</param>
public sealed record StatedExpectancy(double Years, double Step, string Cell);

// What the table's numbers, and the columns beside it, say about it.
public sealed partial class RawTable
{
    // Survivors that start above this are no life expectancies, and need no closer look.
    private const double HighestExpectancy = 100;

    /// <summary>Set where the values are too rounded, and the same table has a better column.</summary>
    public CoarseColumn? Coarseness => table.Columns.Coarseness;

    /// <summary>Null if the file gives none at that age.</summary>
    public StatedExpectancy? ExpectancyAt(int age)
    {
        if (table.Columns.Ex is not { } column)
            return null;

        var rowsAtAge = table.Run.Rows.Where(row => row.Label.IsAge && row.Label.Start == age);
        if (rowsAtAge.Take(1).ToList() is not [var (row, _)])
            return null;
        if (row[column.Index].ReadNumber()?.Value is not { } years || years <= 0)
            return null;

        return new StatedExpectancy(years, Math.Pow(10, -Digits.Decimals(years)), CellNames.Of(column.Index, row));
    }

    /// <summary>
    /// Says where numbers overruled words, and fails a table whose numbers are plainly another measure.
    /// </summary>
    public void CheckNumbers(WarningLog warnings)
    {
        foreach (var note in table.Columns.Notes)
            warnings.Add(WarningCode.ReadByNumbers, age: null, note);

        var column = table.Columns.Values;
        if (column.Assigned is not null || !StartsAmiss(column.Index))
            return;

        if (NumberEvidence.Contradicts(Curves.Of(ColumnNumbers.Of(table.Run, column.Index)), Measure))
        {
            var remedy = Remedies.Column(Measure, column.Letter);
            var reason = new FoundTableMessages.NumbersOverruleHeading(
                column.Description,
                ReadOptions.NameOf(Measure),
                remedy
            );
            throw new FileFaultException(FileFaultCode.AmbiguousFile, reason) { Sheet = Sheet };
        }
    }

    /// <summary>A glance at two cells, which spares nearly every table a second reading.</summary>
    private bool StartsAmiss(int column)
    {
        var first = table.Run.Rows[0].Row[column].ReadNumber()?.Value;
        var last = table.Run.Rows[^1].Row[column].ReadNumber()?.Value;
        return Measure switch
        {
            Measure.Lx or Measure.PersonYears => first is not > HighestExpectancy,
            Measure.Mx or Measure.Qx => !(first < last),
            _ => false,
        };
    }
}
