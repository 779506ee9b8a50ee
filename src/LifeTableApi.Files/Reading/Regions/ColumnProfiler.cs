using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Regions;

/// <summary>
/// Profiles the columns beside one column of ages. A stretch of rows whose ages rise is taken for a table.
/// </summary>
internal sealed class ColumnProfiler
{
    // With shorter stretches on average, the rows are not arranged table by table.
    private const int ShortestTable = 4;

    // A key may change in mid-table, as by a typing error, in fewer than one table of this many.
    private const int TablesForEachSlip = 5;

    // Where rows are in no order, the rows that a key has for each of its values. Numbers need more, as
    // counts repeat too.
    private const int RowsForEachKey = 2;
    private const int RowsForEachNumericKey = 8;

    private readonly AgeLabel[] ages;
    private readonly bool isWholeSheet;

    // The rows whose age is above that of the row before.
    private readonly int[] midTableRows;

    /// <param name="ages">One for each row.</param>
    public ColumnProfiler(AgeLabel[] ages, bool isWholeSheet)
    {
        this.ages = ages;
        this.isWholeSheet = isWholeSheet;
        midTableRows = [.. Enumerable.Range(0, ages.Length).Where(i => i > 0 && ages[i].Follows(ages[i - 1]))];
    }

    private int RowCount => ages.Length;

    private int TableCount => RowCount - midTableRows.Length;

    private bool IsTableByTable => RowCount >= ShortestTable * TableCount;

    /// <param name="cells">One for each row.</param>
    public ColumnProfile Profile(Cell[] cells)
    {
        var distinct = cells.Where(cell => !cell.IsEmpty).Distinct().ToArray();
        var texts = distinct.Select(cell => cell.Text).Distinct().ToArray();
        if (texts.Length == 0)
            return ColumnProfile.Blank;

        var values = distinct.Where(cell => !cell.IsMissing).ToArray();
        var numbers = values.Select(cell => cell.ReadNumber()).OfType<WrittenNumber>().ToArray();
        var isNumeric = numbers.Length * 2 > values.Length;
        var isAllWhole = numbers.Length == values.Length && numbers.All(IsWhole);
        var fillsDown = IsTableByTable && midTableRows.All(i => cells[i].IsEmpty);

        return new ColumnProfile
        {
            Texts = texts,
            IsNumeric = isNumeric,
            IsCounter = isAllWhole && (NumbersTheRows(numbers, texts.Length) || RepeatsTheAges(cells)),
            DecimalMarks = DecimalMarksOf(numbers),
            FillsDown = fillsDown,
            LooksLikeKey = fillsDown || BehavesAsKey(cells, texts.Length, mayBeValues: isNumeric),
            CouldBeKey = fillsDown || BehavesAsKey(cells, texts.Length, mayBeValues: false),
        };
    }

    private static bool IsWhole(WrittenNumber number) => !number.IsAmbiguous && double.IsInteger(number.Value);

    private static char[] DecimalMarksOf(WrittenNumber[] numbers) =>
        [.. numbers.Select(number => number.DecimalMark).Where(mark => mark != WrittenNumber.NoMark).Distinct()];

    /// <summary>Each row has its own number, and they lie close together. Some may have been filtered out.</summary>
    private bool NumbersTheRows(WrittenNumber[] numbers, int distinctTexts)
    {
        if (numbers.Length == 0 || distinctTexts != RowCount)
            return false;

        var range = numbers.Max(number => number.Value) - numbers.Min(number => number.Value);
        return range <= 2 * RowCount;
    }

    private bool RepeatsTheAges(Cell[] cells)
    {
        var repeats = cells.Where((cell, i) => cell.ReadNumber()?.Value == ages[i].Position).Count();
        return repeats * 2 > RowCount;
    }

    /// <summary>
    /// A key stays the same through a table. Where rows are in no order, it repeats without following age.
    /// </summary>
    private bool BehavesAsKey(Cell[] cells, int distinctTexts, bool mayBeValues)
    {
        if (IsTableByTable)
            return IsSteadyInTables(cells);
        if (distinctTexts > 1 && FollowsAge(cells))
            return false;
        if (mayBeValues)
            return distinctTexts == 1 || distinctTexts * RowsForEachNumericKey <= RowCount;

        // In part of a sheet, a key's values may not have come round again.
        return !isWholeSheet || distinctTexts * RowsForEachKey <= RowCount;
    }

    private bool IsSteadyInTables(Cell[] cells)
    {
        var slips = midTableRows.Count(i => cells[i].Text != cells[i - 1].Text);
        return slips * TablesForEachSlip < TableCount;
    }

    /// <summary>Each age has always the same cell beside it, as with a code for the age group.</summary>
    private bool FollowsAge(Cell[] cells)
    {
        var groups = Array.ConvertAll(ages, age => (age.Position, age.Part));
        return groups.Zip(cells).Distinct().Count() == groups.Distinct().Count();
    }
}
