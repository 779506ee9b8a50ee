using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Files.Publishing;

/// <summary>
/// Entries that the book treats as one: a life table, one population's forecast, the figures of one result, or a list
/// of rows.
/// </summary>
internal sealed class Chapter
{
    // A forecast of more dates than this has whole tables only at its ends and for every fifth year.
    private const int MostDatesPrintedWhole = 12;
    private const int YearsBetweenWholeTables = 5;

    // As many as fit across a page.
    private const int MostYearsAcross = 14;

    private Chapter(IEnumerable<Entry> entries)
    {
        Entries = [.. entries.OrderBy(entry => entry.Date)];
        IsNamedWithinOneSex = Entries.All(entry => entry.Sex == Sex && entry.Caption.Text.Length > 0);
        PrintedWhole = Kind == EntryKind.Forecast ? WholeTablesOf(Entries) : Entries;
    }

    public IReadOnlyList<Entry> Entries { get; }

    /// <summary>Those that have a page of their own, where the book prints life tables.</summary>
    public IReadOnlyList<Entry> PrintedWhole { get; }

    /// <summary>Of all its tables in the book.</summary>
    public List<int> Numbers { get; } = [];

    public Entry First => Entries[0];

    public EntryKind Kind => First.Kind;

    public Sex? Sex => First.Sex;

    /// <summary>Whether its entries are all of one sex, and have captions to tell them apart.</summary>
    public bool IsNamedWithinOneSex { get; }

    public bool SkipsDates => PrintedWhole.Count < Entries.Count;

    public static List<Chapter> Of(IReadOnlyList<Entry> entries) =>
        [.. entries.GroupBy(Identity).Select(group => new Chapter(group)).OrderBy(chapter => chapter.Kind)];

    /// <summary>Its dates in even shares, each for a page with a column for every date.</summary>
    public IEnumerable<Entry[]> PagesOfDates()
    {
        var pages = Math.Ceiling((double)Entries.Count / MostYearsAcross);
        return Entries.Chunk((int)Math.Ceiling(Entries.Count / pages));
    }

    private static object Identity(Entry entry) =>
        entry.Kind switch
        {
            EntryKind.Forecast => (entry.Result, entry.Caption, entry.Sex),
            EntryKind.Figures => entry.Result,
            EntryKind.Row => (entry.Label, string.Join(' ', entry.Columns.Keys)),
            _ => entry,
        };

    private static IReadOnlyList<Entry> WholeTablesOf(IReadOnlyList<Entry> byDate)
    {
        if (byDate.Count <= MostDatesPrintedWhole)
            return byDate;

        // Dates that are five years apart already are all kept.
        var meanStep = (byDate[^1].Date - byDate[0].Date) / (byDate.Count - 1);
        if (meanStep >= YearsBetweenWholeTables)
            return byDate;

        var fifthYears = byDate.Where(entry => YearOf(entry) % YearsBetweenWholeTables == 0).DistinctBy(YearOf);
        return [.. fifthYears.Prepend(byDate[0]).Append(byDate[^1]).Distinct()];
    }

    private static int YearOf(Entry entry) => (int)Math.Floor(entry.Date!.Value);
}
