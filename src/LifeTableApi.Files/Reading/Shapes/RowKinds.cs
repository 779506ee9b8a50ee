using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Shapes;

/// <summary>Tells data from text before the column of ages is known.</summary>
internal static class RowKinds
{
    private const int YearDigits = 4;

    // Bounds the work on a long column.
    private const int CellsTried = 200;

    /// <summary>A number that could not head a column, as a year could.</summary>
    public static bool IsQuantity(Cell cell) =>
        cell.IsNumber && !(cell.Text.Length == YearDigits && Heading.Parse(cell.Text).IsYear);

    /// <summary>Has a quantity or an age beside something else.</summary>
    public static bool IsData(Row row) =>
        row.HasSeveralTexts && row.Cells.Any(cell => IsQuantity(cell) || AgeLabels.Parse(cell.Text).IsAge);

    public static bool AreMostlyNumbers(IEnumerable<Cell> cells)
    {
        var values = cells.Where(cell => !cell.IsMissing).Take(CellsTried).ToList();
        return values.Count(cell => cell.IsNumber) * 2 > values.Count;
    }
}
