using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Printing;
using LifeTableApi.Files.Writing;

namespace LifeTableApi.Files.Publishing;

/// <summary>Results that are not life tables. Their columns are few, and are headed in words.</summary>
internal static class ResultTables
{
    private const string Contribution = "contribution";
    private const int YearsInGroupAsked = 5;

    public static PrintedTable Of(Chapter chapter, Book book) =>
        chapter.Kind == EntryKind.Row ? List(chapter, book) : ByAge(chapter, book);

    public static Message TitleOf(Entry entry)
    {
        if (entry.Columns.ContainsKey("medianAgeAtDeath"))
            return new ResultTitleMessages.Indicators();

        return entry.MethodName switch
        {
            "arriaga" => new ResultTitleMessages.Comparison(),
            "completeness" => new ResultTitleMessages.Completeness(),
            "model-fit" => new ResultTitleMessages.ModelFits(),
            "child-mortality" when entry.Kind == EntryKind.Row => new ResultTitleMessages.RecommendedChildMortality(),
            "orphanhood" when entry.Kind == EntryKind.Row => new ResultTitleMessages.RecommendedAdultMortality(),
            "child-mortality" => new ResultTitleMessages.ChildMortality(),
            "orphanhood" => new ResultTitleMessages.Orphanhood(),
            "age-reporting" when entry.Kind == EntryKind.Row => new ResultTitleMessages.AgeIndices(),
            "age-reporting" => new ResultTitleMessages.ReportedAges(),
            _ => new ResultTitleMessages.Results(),
        };
    }

    /// <summary>The tables of one result, such as its sexes, stand one below another under their names.</summary>
    private static PrintedTable ByAge(Chapter chapter, Book book)
    {
        var first = chapter.First;
        var ageColumn = Entry.AgeColumns.FirstOrDefault(first.Columns.ContainsKey) ?? first.Columns.Keys.First();

        List<Line> lines = [];
        HashSet<int> sections = [];
        foreach (var entry in chapter.Entries)
        {
            if (chapter.Entries.Count > 1)
            {
                sections.Add(lines.Count);
                lines.Add(new Line(NameOf(entry, chapter, book), _ => double.NaN));
            }
            lines.AddRange(LinesByAge(entry, ageColumn, book));
        }

        Message heading = ageColumn switch
        {
            "motherAge" => new ResultTitleMessages.AgeOfMothers(),
            "respondentAge" => new ResultTitleMessages.AgeOfRespondents(),
            _ => new ReportColumnMessages.Age(),
        };
        var names = NamesWithFigures(chapter, lines).Where(name => name != ageColumn);
        List<PrintedColumn> figures = [.. names.Select(name => Column(name, lines, book))];
        var table = Table(chapter, Stub(heading, lines, book), figures, book) with { SectionRows = sections };
        return chapter.Entries.Count > 1 ? table : table with { Subtitle = book.SubtitleOf(first) };
    }

    private static IEnumerable<Line> LinesByAge(Entry entry, string ageColumn, Book book)
    {
        var ages = entry.Columns[ageColumn];
        for (var row = 0; row < ages.Length; row++)
        {
            var name = ageColumn == FigureColumn.Age ? Labels.OfAgeGroup(ages, row) : GroupAsked((int)ages[row]);
            var place = row;
            yield return new Line(name, column => entry.Columns.GetValueOrDefault(column)?[place] ?? double.NaN);
        }

        if (entry.Columns.TryGetValue(Contribution, out var parts))
        {
            var total = book.Say(new ResultTitleMessages.Total());
            yield return new Line(total, column => column == Contribution ? parts.Sum() : double.NaN);
        }
    }

    /// <summary>Those who answer a census's questions come in closed groups.</summary>
    private static string GroupAsked(int firstAge) => $"{firstAge}–{firstAge + YearsInGroupAsked - 1}";

    /// <summary>An index that has a verdict is followed by it.</summary>
    private static PrintedTable List(Chapter chapter, Book book)
    {
        List<Line> lines = [.. chapter.Entries.Select(entry => new Line(NameOf(entry, chapter, book), entry.First))];
        List<PrintedColumn> figures = [];
        foreach (var name in NamesWithFigures(chapter, lines))
        {
            figures.Add(Column(name, lines, book));
            string[] verdicts = [.. chapter.Entries.Select(entry => entry.Verdicts.GetValueOrDefault(name, ""))];
            if (verdicts.Any(verdict => verdict.Length > 0))
            {
                figures.Add(
                    new PrintedColumn(book.Say(new ResultTitleMessages.Verdict())) { Texts = verdicts, IsNarrow = true }
                );
            }
        }

        var areModels = chapter.First.Key.Any(part => part.Key == Caption.FamilyKey);
        Message heading = areModels ? new ResultTitleMessages.Model() : new LegendMessages.Population();
        return Table(chapter, Stub(heading, lines, book), figures, book);
    }

    /// <summary>A sex that all the entries share is said once, in the subtitle.</summary>
    private static string NameOf(Entry entry, Chapter chapter, Book book) =>
        chapter.IsNamedWithinOneSex ? entry.Caption.Text : book.SubtitleOf(entry);

    private static PrintedTable Table(Chapter chapter, PrintedColumn stub, List<PrintedColumn> figures, Book book) =>
        new(book.Say(TitleOf(chapter.First)), stub, figures)
        {
            Subtitle = chapter.IsNamedWithinOneSex ? book.SexOf(chapter.Sex) : null,
            Footnotes = [.. book.PointerToWarnings(chapter.Entries)],
        };

    private static IEnumerable<string> NamesWithFigures(Chapter chapter, List<Line> lines)
    {
        var names = chapter.Entries.SelectMany(entry => entry.Columns.Keys).Distinct();
        return names.Where(name => lines.Any(line => double.IsFinite(line.Figure(name))));
    }

    private static PrintedColumn Stub(Message heading, List<Line> lines, Book book) =>
        new(book.Say(heading)) { Texts = [.. lines.Select(line => line.Name)] };

    private static PrintedColumn Column(string name, List<Line> lines, Book book)
    {
        var column = FigureColumn.Named(name);
        double[] numbers = [.. lines.Select(line => line.Figure(name))];
        return new PrintedColumn(book.Say(column.Heading)) { Numbers = numbers, Format = column.Format };
    }

    /// <param name="Figure">By the name of its column; NaN for none.</param>
    private sealed record Line(string Name, Func<string, double> Figure);
}
