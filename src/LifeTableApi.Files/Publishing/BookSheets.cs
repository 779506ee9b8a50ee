using LifeTableApi.Files.Printing;

namespace LifeTableApi.Files.Publishing;

/// <summary>Numbers a book's tables, and shares them among sheets that are few enough to find one's way in.</summary>
internal sealed class BookSheets
{
    // Past these, tables or forecasts share sheets instead of having one each.
    private const int MostSheetsOfTables = 12;
    private const int MostSheetsOfForecasts = 8;

    // Excel allows a sheet 1,026 page breaks, and its name 31 characters, but none of these.
    private const int MostTablesInSheet = 200;
    private const int LongestName = 31;
    private const string NotInName = "\\/?*[]:'\"";

    private readonly Book book;
    private int lastNumber;

    private BookSheets(Book book)
    {
        this.book = book;
        lastNumber = book.HasLifeTables ? SummaryTable.Number : 0;
    }

    /// <summary>The summary, the method, and then the tables.</summary>
    public static List<PrintedSheet> Of(Book book)
    {
        // The other two cite the tables by their numbers.
        var tables = new BookSheets(book).TableSheets();
        var method = MethodSheet.Of(book);
        if (!book.HasLifeTables)
            return [.. tables, method];

        var summary = book.Finished(new SummaryTable(book).Table(), SummaryTable.Number);
        return [TableSetter.Sheet(book.Say(new BookMessages.SummarySheet()), summary), method, .. tables];
    }

    /// <summary>Tables on one sheet share its columns' widths, so it changes with the columns.</summary>
    private static IEnumerable<Numbered[]> RunsOfLikeTables(IEnumerable<Numbered> tables)
    {
        List<Numbered> run = [];
        foreach (var table in tables)
        {
            if (run.Count > 0 && run[0].Table.Figures.Count != table.Table.Figures.Count)
            {
                yield return [.. run];
                run.Clear();
            }
            run.Add(table);
        }

        if (run.Count > 0)
            yield return [.. run];
    }

    private List<PrintedSheet> TableSheets()
    {
        var printed = book.Chapters.Where(chapter => !(book.HasOnlySummary && chapter.First.IsLifeTable)).ToList();
        var single = printed.FindAll(chapter => chapter.Kind < EntryKind.Forecast);
        var forecasts = printed.FindAll(chapter => chapter.Kind == EntryKind.Forecast);

        List<PrintedSheet> sheets =
        [
            .. SheetsOf(single, MostSheetsOfTables),
            .. SheetsOf(forecasts, MostSheetsOfForecasts),
        ];

        var skipping = forecasts.FindAll(forecast => forecast.SkipsDates);
        foreach (var measure in YearTables.Measures)
        {
            var tables = skipping.SelectMany(forecast =>
                measure.TablesOf(forecast, book).Select(table => Number(table, forecast))
            );
            sheets.AddRange(Sheets([.. tables], book.Say(measure.SheetName)));
        }
        return sheets;
    }

    private IEnumerable<PrintedSheet> SheetsOf(List<Chapter> chapters, int mostSheets)
    {
        if (chapters.Count <= mostSheets)
            return chapters.SelectMany(chapter => Sheets([.. TablesOf(chapter)], NameOf(chapter)));

        var runs = RunsOfLikeTables(chapters.SelectMany(TablesOf));
        return runs.SelectMany(run => Sheets(run, book.Say(new BookMessages.TablesSheet())));
    }

    private IEnumerable<Numbered> TablesOf(Chapter chapter)
    {
        if (!chapter.First.IsLifeTable)
        {
            yield return Number(ResultTables.Of(chapter, book), chapter);
            yield break;
        }

        foreach (var entry in chapter.PrintedWhole)
        {
            var table = Number(new LifeTablePage(entry, book).Table(), chapter);
            entry.Number = table.Number;
            yield return table;
        }
    }

    private Numbered Number(PrintedTable table, Chapter chapter)
    {
        lastNumber++;
        chapter.Numbers.Add(lastNumber);
        return new Numbered(lastNumber, book.Finished(table, lastNumber));
    }

    /// <summary>The sex comes first, since a long name is cut at its end.</summary>
    private string NameOf(Chapter chapter)
    {
        var first = chapter.First;
        if (!first.IsLifeTable)
            return book.Say(ResultTables.TitleOf(first));

        var what = first.Caption.Text;
        if (chapter.Kind == EntryKind.Forecast && first.Caption.Place.Length == 0)
            what = book.Say(new BookMessages.Forecast());
        return Caption.Joined([book.SexOf(chapter.Sex), what], separator: " · ");
    }

    private static IEnumerable<PrintedSheet> Sheets(Numbered[] tables, string name) =>
        tables
            .Chunk(MostTablesInSheet)
            .Select(some => TableSetter.Sheet(SheetName(some, name), [.. some.Select(one => one.Table)]));

    /// <summary>The numbers in front keep every name apart from the others.</summary>
    private static string SheetName(Numbered[] tables, string name)
    {
        var numbers = tables.Length == 1 ? $"{tables[0].Number}" : $"{tables[0].Number}–{tables[^1].Number}";
        var allowed = name.Select(letter => CanBeInName(letter) ? letter : ' ');
        var whole = $"{numbers}. {string.Concat(allowed)}".TrimEnd();
        if (whole.Length <= LongestName)
            return whole;

        // At the end of a word, unless that would lose much of the name.
        var lastSpace = whole.LastIndexOf(' ', LongestName - 1);
        var length = lastSpace > LongestName / 2 ? lastSpace : LongestName - 1;
        return whole[..length].TrimEnd(' ', ',', '·') + "…";
    }

    private static bool CanBeInName(char letter) =>
        !NotInName.Contains(letter) && !char.IsControl(letter) && !char.IsSurrogate(letter) && letter < '\uFFFE';

    private sealed record Numbered(int Number, PrintedTable Table);
}
