using LifeTableApi.Files.Reading.Cells;
using LifeTableApi.Files.Reading.Regions;
using LifeTableApi.Files.Reading.Vocabulary;

namespace LifeTableApi.Files.Reading.Meaning;

/// <summary>A region's text, by what each row is. Totals and whatever else says nothing are left out.</summary>
/// <param name="Titles">With notes among them, top first.</param>
/// <param name="Strays">Rows that have numbers but no age.</param>
internal sealed record SortedText(
    IReadOnlyList<Row> Header,
    IReadOnlyList<Heading> Titles,
    IReadOnlyList<AgeRow> Strays
);

/// <summary>Tells the header, the titles and the strays apart in the text above some data.</summary>
/// <param name="above">The block that the text follows; null at the top of a sheet.</param>
internal sealed class TextSorter(SheetProfile profile, Block? above)
{
    private readonly HeaderFinder headers = new(profile);

    /// <param name="restarts">Whether the ages start again below the text.</param>
    public SortedText Sort(IReadOnlyList<AgeRow> text, bool restarts)
    {
        var candidates = text.Where(row => !IsPartOfLongTable(row.Row)).ToList();
        var header = headers.Find(candidates.ConvertAll(row => row.Row), restarts, isFirst: above is null);

        // Nothing in mid-table is a title.
        var opensTable = above is null || restarts;
        var titles = opensTable ? TitlesAmong(candidates.ExceptBy(header, row => row.Row)) : [];

        var taken = header.Concat(titles.Select(title => title.Source.Row));
        var strays = text.ExceptBy(taken, row => row.Row).Where(IsStray);
        return new SortedText(header, [.. titles.Select(title => title.Words)], [.. strays]);
    }

    /// <summary>
    /// Numbers in a value column beside a label that is no age. A table can't ignore them in silence.
    /// </summary>
    public bool IsStray(AgeRow row) =>
        row.Label.Kind == AgeKind.None
        && HasNumbers(row.Row)
        && !headers.IsHeaderLike(row.Row)
        && AgeLabels.Parse(row.Row[0].Text).Kind != AgeKind.Total;

    /// <summary>
    /// Where key columns tell the tables apart, a row with numbers is a total or a stray, whatever its words.
    /// </summary>
    private bool IsPartOfLongTable(Row row) =>
        above is { Roles.Keys.Length: > 0 } && HasNumbers(row) && !headers.IsHeaderLike(row);

    private bool HasNumbers(Row row) =>
        above is null
            ? profile.ValueCells(row).Any(cell => cell.IsNumber)
            : above.Roles.Values.Any(column => row[column.Index].IsNumber);

    private List<Line> TitlesAmong(IEnumerable<AgeRow> rows)
    {
        var titles = rows.Select(row => new Line(row, WordsOf(row.Row))).Where(MayBeTitle).ToList();

        // Above another label, "Not stated" is the empty last row of the table before.
        if (titles is [{ Source.Label.Kind: AgeKind.Unknown }, _, ..])
            titles.RemoveAt(0);

        return TotalOpensBlock(titles) ? titles : titles.FindAll(line => !IsSum(line.Source));
    }

    /// <summary>
    /// "Men" labels the block below, with totals beside it or not. Any other label beside numbers is a stray.
    /// </summary>
    private bool MayBeTitle(Line line) =>
        !IsStray(line.Source) || (line.Words.IsOnlySexOrYear && !line.Source.Row[profile.AgeColumn].IsEmpty);

    private static bool IsSum(AgeRow row) => row.Label.Kind == AgeKind.Total && row.Row.HasSeveralTexts;

    /// <summary>
    /// "Total" beside numbers opens a block for both sexes only where no other label does, among blocks by sex.
    /// </summary>
    private bool TotalOpensBlock(List<Line> titles)
    {
        if (above is null)
            return titles.TrueForAll(line => line.Words.Sex is null);

        return titles.Count == 1 && above.Titles.Sex is not null;
    }

    /// <summary>A row's words as one line, without any totals beside them.</summary>
    private static Heading WordsOf(Row row)
    {
        var texts = row.Texts.ToArray();
        var isLabelledYear = texts is [_, var second] && Heading.Parse(second).IsYear;
        var words = isLabelledYear ? texts : texts.Where((text, i) => i == 0 || !Numbers.IsNumber(text));
        return Heading.Parse(string.Join(' ', words));
    }

    private sealed record Line(AgeRow Source, Heading Words);
}
