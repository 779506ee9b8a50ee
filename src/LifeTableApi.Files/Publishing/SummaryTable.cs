using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Printing;
using LifeTableApi.Files.Writing;

namespace LifeTableApi.Files.Publishing;

/// <summary>The first table of a book: every life expectancy with its interval, and the sexes side by side.</summary>
internal sealed class SummaryTable
{
    public const int Number = 1;

    private static readonly Sex[] SexesInOrder = [Sex.Both, Sex.Male, Sex.Female];
    private static readonly string YearsFormat = FigureColumn.Named("ex").Format;

    private readonly Book book;
    private readonly List<Entry> tables;
    private readonly double[] firstAges;
    private readonly List<SummaryLine> lines;

    public SummaryTable(Book book)
    {
        this.book = book;
        tables = [.. book.Entries.Where(entry => entry.IsLifeTable)];
        firstAges = [.. tables.Select(entry => entry.Ages[0]).Distinct()];
        lines = [.. new SummaryLines(book, statesAges: firstAges.Length > 1).All()];
    }

    private bool HasBothSexesApart =>
        lines.Any(line => line.Of(Sex.Male) is not null && line.Of(Sex.Female) is not null);

    public PrintedTable Table()
    {
        PrintedColumn[] figures = [.. SexesInOrder.SelectMany(ColumnsOf), .. Gap(), .. Numbers()];
        return new PrintedTable(book.Say(Title()), Stub(), figures)
        {
            Subtitle = Caption.Joined([book.Years, book.Say(new BookMessages.InYears())], separator: " · "),
            SectionRows = lines.Index().Where(line => line.Item.IsSection).Select(line => line.Index).ToHashSet(),
            Footnotes = [.. Footnotes().Select(book.Say), .. book.PointerToWarnings(tables)],
        };
    }

    private PrintedColumn Stub()
    {
        var areYears = lines.SelectMany(line => line.Entries).All(Book.IsNamedByItsTime);
        Message heading = areYears ? new BookMessages.YearHeading() : new BookMessages.TableHeading();
        var unnamed = book.Imprint.Title ?? book.Say(new BookMessages.UnnamedTable());
        return new PrintedColumn(book.Say(heading))
        {
            Texts = [.. lines.Select(line => line.Name.Length > 0 ? line.Name : unnamed)],
        };
    }

    private Message Title() =>
        firstAges switch
        {
            [0] => new ReportColumnMessages.ExpectancyAtBirth(),
            [var age] => new ReportColumnMessages.ExpectancyAt((int)age),
            _ => new BookMessages.ExpectancyAtFirstAge(),
        };

    private IEnumerable<PrintedColumn> ColumnsOf(Sex sex)
    {
        var ofSex = tables.FindAll(entry => entry.Sex == sex);
        if (ofSex.Count == 0)
            return [];

        PrintedColumn Column(string heading, string name) =>
            new(heading) { Numbers = [.. lines.Select(line => line.Figure(sex, name))], Format = YearsFormat };

        if (!ofSex.Any(entry => entry.Columns.ContainsKey("exLower")))
            return [Column(book.SexOf(sex), "ex") with { IsBold = true }];

        var expectancy = Column(firstAges is [var age] ? $"e({age})" : "e(x)", "ex");
        PrintedColumn[] columns =
        [
            expectancy with
            {
                IsBold = true,
            },
            Column(book.Say(new LegendMessages.Lower()), "exLower"),
            Column(book.Say(new LegendMessages.Upper()), "exUpper"),
        ];
        return columns.Select(column => column with { Spanner = book.SexOf(sex) });
    }

    private IEnumerable<PrintedColumn> Gap()
    {
        if (!HasBothSexesApart)
            yield break;

        yield return new PrintedColumn(book.Say(new BookMessages.GapHeading()))
        {
            Numbers = [.. lines.Select(line => line.Figure(Sex.Female, "ex") - line.Figure(Sex.Male, "ex"))],
            Format = YearsFormat,
        };
    }

    /// <summary>Where to find each line's tables, so that the summary is the book's index too.</summary>
    private IEnumerable<PrintedColumn> Numbers()
    {
        if (book.HasOnlySummary)
            yield break;

        var numbers = lines.Select(line => line.Entries.Select(entry => entry.Number).OfType<int>().Order());
        yield return new PrintedColumn(book.Say(new BookMessages.TablesSheet()))
        {
            Texts = [.. numbers.Select(ofLine => string.Join(", ", ofLine))],
        };
    }

    private IEnumerable<Message> Footnotes()
    {
        var withBounds = tables.Where(entry => entry.Columns.ContainsKey("exLower"));
        double[] confidences = [.. withBounds.Select(entry => entry.Confidence).OfType<double>().Distinct()];
        if (confidences.Length > 0)
            yield return confidences is [var only] ? new LegendMessages.Bounds(only) : new BookMessages.BoundsDiffer();
        if (HasBothSexesApart)
            yield return new BookMessages.GapNote();
        if (book.Entries.Any(entry => entry.Kind == EntryKind.Failure))
            yield return new BookMessages.SomeTablesFailed();
    }
}
