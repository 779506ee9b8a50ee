using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Meaning;

/// <summary>Picks the header out of the rows of text above some data.</summary>
internal sealed class HeaderFinder(SheetProfile profile)
{
    private const int MostRows = 8;

    // How far above the rest of a header its row of sexes is looked for.
    private const int MostRowsBelowSexes = 4;

    // Among values it marks a missing one. In a header it is the symbol for age.
    private const string AgeSymbol = "x";

    /// <summary>Where a row stands, which decides how much it must show to be part of the header.</summary>
    private enum Place
    {
        /// <summary>Nothing lower is a header, at the top of a sheet where no row has an age heading.</summary>
        OnlyHope,

        /// <summary>Between the row with the age heading and the data.</summary>
        BelowAgeHeading,

        /// <summary>
        /// Above the row with the age heading, or above the header found so far at the top of a sheet.
        /// </summary>
        AboveHeader,

        /// <summary>
        /// Lower down the sheet, with no age heading: more likely a block's label, under the same header.
        /// </summary>
        BetweenBlocks,
    }

    /// <summary>Has an age heading, or nothing above the values but words and years.</summary>
    public bool IsHeaderLike(Row row)
    {
        var cells = profile.ValueCells(row).Where(cell => cell.Text == AgeSymbol || !cell.IsMissing).ToArray();
        if (cells.Length == 0)
            return false;

        return HasAgeHeading(row) || HasOnlyWordsAndYears(cells);
    }

    /// <summary>The header-like rows nearest the data, up to a title. Top first.</summary>
    /// <param name="restarts">Whether ages start again below. In mid-table, only a repeated header counts.</param>
    /// <param name="isFirst">Whether the rows are above the sheet's first data.</param>
    public List<Row> Find(List<Row> rows, bool restarts, bool isFirst)
    {
        var ageRow = rows.FindLastIndex(row => IsHeaderLike(row) && HasAgeHeading(row));
        if (ageRow < 0 && !restarts)
            return [];

        List<Row> header = [];
        for (var i = rows.Count - 1; i >= 0 && header.Count < MostRows; i--)
        {
            var place = PlaceOf(i);
            var labelsAges = i == ageRow - 1 && LabelsTablesSideBySide(rows[i], rows[ageRow]);
            if (i == ageRow || labelsAges || Fits(rows[i], place) || (header.Count > 0 && HeadsSexes(rows[i])))
                header.Insert(0, rows[i]);
            else if (header.Count > 0 && place != Place.BelowAgeHeading && !HasSexesAbove(i))
                break;
        }
        return header;

        bool HasSexesAbove(int row) =>
            !header.Exists(HeadsSexes) && rows.Take(row).TakeLast(MostRowsBelowSexes).Any(HeadsSexes);

        Place PlaceOf(int row)
        {
            if (ageRow >= 0)
                return row > ageRow ? Place.BelowAgeHeading : Place.AboveHeader;
            if (!isFirst)
                return Place.BetweenBlocks;

            return header.Count == 0 ? Place.OnlyHope : Place.AboveHeader;
        }
    }

    /// <summary>Whether it names different sexes above different columns.</summary>
    private bool HeadsSexes(Row row)
    {
        var labels = profile.ValueCells(row).Where(cell => cell.Text.Length is > 0 and < Heading.TitleLength);
        var sexes = labels.Select(cell => Heading.Parse(cell.Text).Sex).Where(sex => sex is not null);
        return sexes.Distinct().Count() > 1 && IsHeaderLike(row);
    }

    private bool HasAgeHeading(Row row)
    {
        var text = row[profile.AgeColumn].Text;
        if (text.Length >= Heading.TitleLength || !Heading.Parse(text).IsAgeHeading)
            return false;

        // "All ages" beside numbers is a row of totals.
        return AgeLabels.Parse(text).Kind != AgeKind.Total || HasOnlyWordsAndYears(profile.ValueCells(row));
    }

    /// <summary>Where each table has its own ages, its label may stand above them.</summary>
    private bool LabelsTablesSideBySide(Row row, Row ageRow)
    {
        var tables = ageRow.Texts.Count(text => text == ageRow[profile.AgeColumn].Text);
        return tables > 1 && row.Texts.Count() == tables;
    }

    private bool Fits(Row row, Place place)
    {
        var texts = row.Texts.ToArray();
        if (!IsHeaderLike(row) || Heading.Parse(texts[0]).IsNote)
            return false;

        var overValues = profile.ValueCells(row).Where(cell => !cell.IsEmpty).ToArray();
        if (overValues.Length < texts.Length)
            return FitsFromMargin(overValues, texts.Length, place);

        return texts.Length > 1 || FitsAlone(row, texts[0], place);
    }

    /// <summary>
    /// A row that starts at the left margin may be a title. A title can spill into more cells, but they don't name
    /// columns.
    /// </summary>
    private static bool FitsFromMargin(Cell[] overValues, int textCount, Place place)
    {
        if (place == Place.OnlyHope)
            return true;
        if (textCount > 2 && (place == Place.BelowAgeHeading || overValues.All(NamesColumn)))
            return true;

        return place == Place.BetweenBlocks && Heading.Parse(overValues[0].Text).NamesMeasure;
    }

    /// <summary>
    /// One cell over the first value column speaks of the whole block, as a title does; further right, of some columns.
    /// </summary>
    private bool FitsAlone(Row row, string text, Place place)
    {
        if (place == Place.BetweenBlocks || text.Length >= Heading.TitleLength)
            return false;

        var column = row.Cells.Length - 1;
        if (column > profile.FirstValueColumn)
            return true;

        return place is Place.BelowAgeHeading or Place.OnlyHope && !Heading.Parse(text).IsOnlySexOrYear;
    }

    private static bool HasOnlyWordsAndYears(IEnumerable<Cell> cells) =>
        cells.All(cell => !cell.IsNumber || Heading.Parse(cell.Text).IsYear);

    private static bool NamesColumn(Cell cell) =>
        cell.Text.Length < Heading.TitleLength && Heading.Parse(cell.Text).NamesColumn;
}
