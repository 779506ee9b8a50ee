using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Regions;

/// <summary>Follows a sheet's rows, to tell numbered notes from ages where their numbers share a column.</summary>
internal sealed class Footnotes(int ageColumn)
{
    private bool isBelowHeading;

    /// <summary>A line such as "Notes:" opens a list of them.</summary>
    public void PassText(Row row)
    {
        if (!row.HasSeveralTexts && Heading.Parse(row[ageColumn].Text).IsNote)
            isBelowHeading = true;
    }

    public void PassData() => isBelowHeading = false;

    /// <summary>True, within such a list, of a bare number with only words beside it.</summary>
    public bool Include(Row row) =>
        isBelowHeading
        && row.HasSeveralTexts
        && row[ageColumn].IsNumber
        && row.Cells.Where((cell, column) => column != ageColumn && !cell.IsEmpty).All(IsWords);

    private static bool IsWords(Cell cell) => !cell.IsNumber && !cell.IsMissing;
}
