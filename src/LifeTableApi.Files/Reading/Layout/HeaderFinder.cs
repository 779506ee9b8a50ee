using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Layout;

/// <summary>Picks the header out of the rows of text above a block of data. What it leaves are titles and notes.</summary>
internal sealed class HeaderFinder(SheetProfile profile)
{
    private const int MostRows = 8,
        LongestHeading = 50;

    /// <summary>Nothing above the values but words and years.</summary>
    public bool IsHeaderLike(Row row)
    {
        var cells = profile
            .ValueCells(row)
            .Where(cell => !cell.IsEmpty && (cell.Text == "x" || !cell.IsMissing))
            .ToArray();
        return cells.Length > 0
            && (HasAgeHeading(row) || cells.All(cell => !cell.IsNumber || Heading.Parse(cell.Text).Year == cell.Text));
    }

    /// <summary>The header-like rows nearest the data, up to a title.</summary>
    /// <param name="restarts">Whether ages start again below. In mid-table, only a repeated header counts.</param>
    public List<Row> Find(List<Row> rows, bool restarts, bool isFirst)
    {
        var ageRow = rows.FindLastIndex(row => IsHeaderLike(row) && HasAgeHeading(row));
        List<Row> header = [];
        for (var i = rows.Count - 1; i >= 0 && header.Count < MostRows && (restarts || ageRow >= 0); i--)
        {
            var belowAgeRow = ageRow >= 0 && i > ageRow;
            if (
                i == ageRow
                || (i == ageRow - 1 && LabelsTablesSideBySide(rows[i], rows[ageRow]))
                || Fits(
                    rows[i],
                    belowAgeRow,
                    isOnlyHope: isFirst && ageRow < 0 && header.Count == 0,
                    mayStandAlone: isFirst || ageRow >= 0
                )
            )
            {
                header.Insert(0, rows[i]);
            }
            else if (header.Count > 0 && !belowAgeRow)
            {
                break;
            }
        }
        return header;
    }

    /// <summary>Where each table has its own ages, its label may stand above them.</summary>
    private bool LabelsTablesSideBySide(Row row, Row ageRow) =>
        row.Texts.Count() is > 1 and var labels
        && labels == ageRow.Texts.Count(text => text == ageRow[profile.AgeColumn].Text);

    private bool HasAgeHeading(Row row) =>
        row[profile.AgeColumn].Text is { Length: < LongestHeading } text && Heading.Parse(text).IsAgeHeading;

    /// <param name="isOnlyHope">The row nearest the sheet's first data, where no row has an age heading.</param>
    /// <param name="mayStandAlone">Whether one cell can be a heading here. Between blocks under one header, it is a block's label.</param>
    private bool Fits(Row row, bool belowAgeRow, bool isOnlyHope, bool mayStandAlone)
    {
        var texts = row.Texts.ToArray();
        if (!IsHeaderLike(row) || Heading.Parse(texts[0]).IsNote)
            return false;

        // A title starts at the left margin. It may spill into more cells, but they don't then name columns.
        var values = profile.ValueCells(row).Where(cell => !cell.IsEmpty).ToArray();
        if (values.Length < texts.Length)
        {
            var namesColumns = values.All(cell =>
                cell.Text.Length < LongestHeading && Heading.Parse(cell.Text).NamesColumn
            );
            return isOnlyHope
                || (texts.Length > 2 && (belowAgeRow || namesColumns))
                || (!mayStandAlone && Heading.Parse(values[0].Text).NamesMeasure);
        }
        if (texts.Length > 1)
            return true;

        // One cell over the first value column speaks of the whole block, as a title does; further right, of some columns.
        return mayStandAlone
            && texts[0].Length < LongestHeading
            && (
                row.Cells.Length > profile.FirstValueColumn + 1
                || ((belowAgeRow || isOnlyHope) && !Heading.Parse(texts[0]).IsOnlySexOrYear)
            );
    }
}
