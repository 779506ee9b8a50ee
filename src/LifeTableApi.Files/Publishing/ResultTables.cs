using LifeTableApi.Domain.Messages;
using LifeTableApi.Files.Printing;
using LifeTableApi.Files.Writing;

namespace LifeTableApi.Files.Publishing;

/// <summary>Results that are not life tables. Their columns are few, and are headed in words.</summary>
internal static class ResultTables
{
    private const string Contribution = "contribution";
    private const int YearsInGroupAsked = 5;

    public static PrintedTable Of(Chapter chapter, Book book)
    {
        var table = chapter.Kind == EntryKind.Row ? List(chapter, book) : ByAge(chapter, book);
        return table with { Footnotes = [.. book.PointerToWarnings(chapter.Entries)] };
    }

    public static Message TitleOf(Entry entry)
    {
        if (entry.Columns.ContainsKey("medianAgeAtDeath"))
            return new ResultTitleMessages.Indicators();

        return entry.MethodName switch
        {
            "arriaga" => new ResultTitleMessages.Comparison(),
            "model-fit" => new ResultTitleMessages.ModelFits(),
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
        var table = Table(chapter, lines, heading, book, leftOut: ageColumn) with { SectionRows = sections };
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

    private static PrintedTable List(Chapter chapter, Book book)
    {
        var lines = chapter.Entries.Select(entry => new Line(NameOf(entry, chapter, book), entry.First));
        return Table(chapter, [.. lines], new ResultTitleMessages.ListHeading(), book, leftOut: null);
    }

    /// <summary>A sex that all the entries share is said once, in the subtitle.</summary>
    private static string NameOf(Entry entry, Chapter chapter, Book book) =>
        chapter.IsNamedWithinOneSex ? entry.Caption.Text : book.SubtitleOf(entry);

    /// <summary>A column that has no figure is left out.</summary>
    private static PrintedTable Table(
        Chapter chapter,
        List<Line> lines,
        Message stubHeading,
        Book book,
        string? leftOut
    )
    {
        PrintedColumn Column(FigureColumn column) =>
            new(book.Say(column.Heading))
            {
                Numbers = [.. lines.Select(line => line.Figure(column.Name))],
                Format = column.Format,
            };

        var names = chapter.Entries.SelectMany(entry => entry.Columns.Keys).Distinct().Where(name => name != leftOut);
        var figures = names
            .Select(FigureColumn.Named)
            .Select(Column)
            .Where(column => column.Numbers.Any(double.IsFinite));
        var stub = new PrintedColumn(book.Say(stubHeading)) { Texts = [.. lines.Select(line => line.Name)] };
        return new PrintedTable(book.Say(TitleOf(chapter.First)), stub, [.. figures])
        {
            Subtitle = chapter.IsNamedWithinOneSex ? book.SexOf(chapter.Sex) : null,
        };
    }

    /// <param name="Figure">By the name of its column; NaN for none.</param>
    private sealed record Line(string Name, Func<string, double> Figure);
}
