using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Printing;

namespace LifeTableApi.Files.Publishing;

/// <summary>
/// How the tables were made, and the warnings. What several tables share is said once, beside their numbers.
/// </summary>
internal sealed class MethodSheet
{
    // In points.
    private const double SpaceAboveHeading = 14;
    private const double SpaceAboveParagraph = 7;

    // In characters: about half of what the tallest row holds.
    private const int LongestParagraph = 1500;

    private const double MarginWidth = 20;
    private const double GutterWidth = 2;

    private static readonly double[] Widths =
    [
        MarginWidth,
        GutterWidth,
        Measures.PageWidth - MarginWidth - GutterWidth,
    ];

    private readonly Book book;
    private readonly List<Chapter> built;
    private readonly List<PrintedRow> rows = [];

    private MethodSheet(Book book)
    {
        this.book = book;
        built = [.. book.Chapters.Where(chapter => chapter.Kind != EntryKind.Failure)];
    }

    public static PrintedSheet Of(Book book) => new MethodSheet(book).Sheet();

    private PrintedSheet Sheet()
    {
        if (book.Imprint.Title is not null)
            rows.Add(PrintedRow.Across(book.Imprint.Title, Look.Masthead, Widths));

        var remarks = new Remarks(book);
        var methods = built
            .GroupBy(chapter => chapter.First.Method is [var opening, ..] ? opening : "")
            .SelectMany(alike => Paragraphs(alike, remarks.MethodOf));
        AddSection(new BookMessages.MethodHeading(), [.. methods]);
        AddSection(new BookMessages.WarningsHeading(), [.. Shared(built, remarks.WarningsOf)]);
        AddSection(new BookMessages.FailuresHeading(), [.. Shared(book.Chapters.Except(built), remarks.WarningsOf)]);

        if (built.Select(chapter => chapter.First.Version).FirstOrDefault() is { } version)
        {
            rows.Add(PrintedRow.Space(SpaceAboveHeading));
            rows.Add(PrintedRow.Across(book.Say(new BookMessages.Colophon(version)), Look.Footnote, Widths));
        }
        return new PrintedSheet(book.Say(new BookMessages.MethodHeading()), Widths, rows);
    }

    /// <summary>Each text once, with the chapters that have it.</summary>
    private static IEnumerable<Paragraph> Shared(
        IEnumerable<Chapter> chapters,
        Func<Chapter, IEnumerable<string>> textsOf
    ) =>
        chapters
            .SelectMany(textsOf, (chapter, text) => (Chapter: chapter, Text: text))
            .GroupBy(said => said.Text, said => said.Chapter)
            .Select(alike => new Paragraph([.. alike.Distinct()], alike.Key));

    /// <summary>The sentences that the same chapters share make a paragraph.</summary>
    private static IEnumerable<Paragraph> Paragraphs(
        IEnumerable<Chapter> chapters,
        Func<Chapter, IEnumerable<string>> sentencesOf
    )
    {
        var sameChapters = EqualityComparer<Chapter[]>.Create(
            (some, others) => some!.SequenceEqual(others!),
            some => HashCode.Combine(some[0], some.Length)
        );
        return Shared(chapters, sentencesOf)
            .GroupBy(sentence => sentence.Chapters, sentence => sentence.Text, sameChapters)
            .SelectMany(RunTogether, (sentences, text) => new Paragraph(sentences.Key, text));
    }

    private static List<string> RunTogether(IEnumerable<string> sentences)
    {
        List<string> paragraphs = [];
        foreach (var sentence in sentences)
        {
            if (paragraphs.Count > 0 && paragraphs[^1].Length + sentence.Length < LongestParagraph)
                paragraphs[^1] += " " + sentence;
            else
                paragraphs.Add(sentence);
        }
        return paragraphs;
    }

    /// <summary>Such as 2–5, 8 and 11–14.</summary>
    private static IEnumerable<string> Ranges(int[] numbers) =>
        numbers
            .Index()
            .GroupBy(number => number.Item - number.Index, number => number.Item)
            .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}–{run.Last()}");

    private void AddSection(Message heading, Paragraph[] paragraphs)
    {
        if (paragraphs.Length == 0)
            return;

        if (rows.Count > 1)
            rows.Add(PrintedRow.Space(SpaceAboveHeading));
        var title = PrintedRow.Across(book.Say(heading), Look.Title with { Below = Rule.Thin }, Widths);
        rows.Add(title with { Height = title.Height + SpaceAboveParagraph });

        string? lastMargin = null;
        foreach (var (margin, text) in paragraphs.SelectMany(WithMargin))
        {
            PrintedCell[] cells =
            [
                new(Look.Margin) { Text = margin == lastMargin ? null : margin },
                new(Look.Prose),
                new(Look.Prose) { Text = text },
            ];
            var height = cells.Zip(Widths, (cell, width) => Measures.HeightOf(cell.Text ?? "", cell.Look, width)).Max();
            rows.Add(PrintedRow.Space(SpaceAboveParagraph));
            rows.Add(new PrintedRow(cells, height));
            lastMargin = margin;
        }
    }

    /// <summary>
    /// The margin has the chapters' table numbers; or their name, if they have no tables of their own.
    /// </summary>
    private IEnumerable<(string Margin, string Text)> WithMargin(Paragraph paragraph)
    {
        var (chapters, text) = paragraph;
        if (chapters.All(chapter => chapter.Numbers.Count > 0))
            return NumbersOf(chapters).Select(numbers => (numbers, text));
        if (chapters.Length > 1 && chapters.SequenceEqual(built))
            return [(book.Say(new BookMessages.AllTables()), text)];

        var names = chapters.Select(chapter => book.SubtitleOf(chapter.Entries));
        return names.Chunk(Remarks.MostNamesInRow).Select(some => WithNames(some, text));
    }

    private (string Margin, string Text) WithNames(string[] names, string text) =>
        names is [var only]
            ? (only, text)
            : (book.Say(new BookMessages.SomeTables(names.Length)), $"{text}\n({string.Join("; ", names)})");

    private IEnumerable<string> NumbersOf(Chapter[] chapters)
    {
        int[] numbers = [.. chapters.SelectMany(chapter => chapter.Numbers).Order()];
        if (numbers is [var only])
            return [book.Say(new BookMessages.TableNumber(only))];

        return Ranges(numbers)
            .Chunk(Remarks.MostNamesInRow)
            .Select(some => book.Say(new BookMessages.TableNumbers(some)));
    }

    private sealed record Paragraph(Chapter[] Chapters, string Text);
}
