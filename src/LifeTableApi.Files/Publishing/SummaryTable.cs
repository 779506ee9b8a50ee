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
    private readonly List<Line> lines = [];

    public SummaryTable(Book book)
    {
        this.book = book;
        tables = [.. book.Entries.Where(entry => entry.IsLifeTable)];
        firstAges = [.. tables.Select(entry => entry.Ages[0]).Distinct()];

        var forecasts = tables
            .Where(entry => entry.Kind == EntryKind.Forecast)
            .GroupBy(entry => entry.Caption)
            .SelectMany(named => Together([.. named]))
            .ToList();
        var others = book.Entries.Where(entry => entry.Kind is EntryKind.LifeTable or EntryKind.Failure).ToList();
        if (others.Count > 0 && forecasts.Count > 0)
            lines.Add(new Line(book.Say(new BookMessages.TablesSubject()), Entries: []));
        AddLines(others, entry => entry.Caption.Text);

        foreach (var forecast in forecasts)
        {
            var name = forecast[0].Caption.Text;
            if (name.Length > 0 || others.Count > 0 || forecasts.Count > 1)
                lines.Add(new Line(name.Length > 0 ? name : book.Say(new BookMessages.Forecast()), Entries: []));
            AddLines(forecast.OrderBy(entry => entry.Date), book.DateOf);
        }
    }

    private bool HasBothSexesApart =>
        lines.Any(line => line.Of(Sex.Male) is not null && line.Of(Sex.Female) is not null);

    public PrintedTable Table()
    {
        var named = lines.Where(line => !line.IsSection);
        var areYears = named.All(line => line.Name.Length > 0 && char.IsAsciiDigit(line.Name[0]));
        Message stubHeading = areYears ? new BookMessages.YearHeading() : new BookMessages.TableHeading();
        var unnamed = book.Say(new BookMessages.UnnamedTable());
        var stub = new PrintedColumn(book.Say(stubHeading))
        {
            Texts = [.. lines.Select(line => line.Name.Length > 0 ? line.Name : unnamed)],
        };

        PrintedColumn[] figures = [.. SexesInOrder.SelectMany(ColumnsOf), .. Gap(), .. Numbers()];
        return new PrintedTable(book.Say(Title()), stub, figures)
        {
            Subtitle = Caption.Joined([book.Years, book.Say(new BookMessages.InYears())], separator: " · "),
            SectionRows = lines.Index().Where(line => line.Item.IsSection).Select(line => line.Index).ToHashSet(),
            Footnotes = [.. Footnotes().Select(book.Say), .. book.PointerToWarnings(tables)],
        };
    }

    /// <summary>
    /// Tables of one name belong together if they have one method, and no two have the same date and sex. If not, only
    /// those of one result do, since a difference between unrelated tables would mislead.
    /// </summary>
    private static IEnumerable<Entry[]> Together(Entry[] ofOneName)
    {
        var hasOneMethod =
            ofOneName.Where(entry => entry.IsLifeTable).DistinctBy(entry => entry.MethodName).Count() <= 1;
        var hasNoRepeats = ofOneName.CountBy(entry => (entry.Date, entry.Sex)).All(same => same.Value == 1);
        return hasOneMethod && hasNoRepeats
            ? [ofOneName]
            : ofOneName.GroupBy(entry => entry.Result).Select(result => result.ToArray());
    }

    private void AddLines(IEnumerable<Entry> entries, Func<Entry, string> nameOf)
    {
        foreach (var named in entries.GroupBy(entry => WithFirstAge(nameOf(entry), entry)))
        {
            foreach (var together in Together([.. named]))
            {
                // Even one result may repeat a name, or a date.
                var repeats = together.DistinctBy(entry => entry.Sex).Count() < together.Length;
                lines.AddRange(together.Chunk(repeats ? 1 : together.Length).Select(some => new Line(named.Key, some)));
            }
        }
    }

    private string WithFirstAge(string name, Entry entry) =>
        firstAges.Length > 1 && entry.IsLifeTable && entry.Ages[0] > 0
            ? Caption.Joined([name, book.Say(new BookMessages.AtAge(entry.Ages[0]))])
            : name;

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

        PrintedColumn[] columns =
        [
            Column(firstAges is [var age] ? $"e({age})" : "e(x)", "ex") with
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

    /// <param name="Entries">None for a line that heads those below it.</param>
    private sealed record Line(string Name, Entry[] Entries)
    {
        public bool IsSection => Entries.Length == 0;

        public Entry? Of(Sex sex) => Array.Find(Entries, entry => entry.Sex == sex);

        public double Figure(Sex sex, string column) => Of(sex)?.First(column) ?? double.NaN;
    }
}
