using System.Text.RegularExpressions;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Domain.Tables;
using LifeTableApi.Files.Printing;
using LifeTableApi.Files.Writing;

namespace LifeTableApi.Files.Publishing;

/// <summary>A publication's contents, and the words that its pages share.</summary>
internal sealed partial class Book
{
    private const double MidYear = 0.5;

    public Book(IReadOnlyList<Entry> entries, Imprint imprint, Language language, bool hasOnlySummary)
    {
        Caption.Give(entries, language);
        Entries = entries;
        Imprint = imprint;
        Language = language;
        HasOnlySummary = hasOnlySummary;
        Chapters = Chapter.Of(entries);
        DatesAreMidYears = entries.All(entry => entry.Date is null || entry.Date % 1 == MidYear);
    }

    public IReadOnlyList<Entry> Entries { get; }

    public IReadOnlyList<Chapter> Chapters { get; }

    public Imprint Imprint { get; }

    public Language Language { get; }

    public bool HasOnlySummary { get; }

    public bool HasLifeTables => Entries.Any(entry => entry.IsLifeTable);

    /// <summary>Whether forecasts are named by their year alone, which the method then explains.</summary>
    public bool DatesAreMidYears { get; }

    public string Title => Imprint.Title ?? Subject;

    /// <summary>What it holds, in a few words.</summary>
    public string Subject => field ??= Say(SubjectOf());

    /// <summary>Such as 2021–2050; empty if no table has a year.</summary>
    public string Years => field ??= YearsOf(Entries);

    /// <summary>Whether its line of the summary has only a year or a period for a name.</summary>
    public static bool IsNamedByItsTime(Entry entry) =>
        entry.Date is not null
        || (entry.Caption.Text == TimeOf(entry) && Year().Match(entry.Caption.Text) is { Success: true, Index: 0 });

    public string Say(Message message) => message.In(Language);

    public string SexOf(Sex? sex) => sex is null ? "" : Labels.Of(sex.Value, Language);

    /// <summary>Empty for a table that is no forecast's.</summary>
    public string DateOf(Entry entry) =>
        entry.Date is { } date ? Say(new BookMessages.Date(DatesAreMidYears ? Math.Floor(date) : date)) : "";

    /// <summary>Place, year and sex.</summary>
    public string SubtitleOf(Entry entry) => Subtitle(entry, DateOf(entry));

    /// <summary>The same for several dates of one forecast.</summary>
    public string SubtitleOf(IReadOnlyList<Entry> byDate) =>
        Subtitle(byDate[0], Caption.Joined([DateOf(byDate[0]), DateOf(byDate[^1])], separator: "–"));

    /// <summary>The table under its number, with the publisher's title above and the source and notes below.</summary>
    public PrintedTable Finished(PrintedTable table, int number)
    {
        List<string> footnotes = [];
        if (Imprint.Source is not null)
            footnotes.Add(Say(new BookMessages.Source(Imprint.Source)));
        if (Imprint.Notes is not null)
            footnotes.Add(Say(new BookMessages.Notes(Imprint.Notes)));

        var opensBook = number == 1;
        return table with
        {
            Masthead = opensBook && HasLifeTables ? Title : Imprint.Title,
            OpensBook = opensBook,
            Title = Say(new BookMessages.NumberedTitle(number, table.Title)),
            Footnotes = [.. footnotes, .. table.Footnotes],
        };
    }

    /// <summary>A footnote that sends the reader to the warnings, if there are any.</summary>
    public IEnumerable<string> PointerToWarnings(IEnumerable<Entry> entries) =>
        entries.Any(entry => entry.Warnings.Count > 0) ? [Say(new BookMessages.SeeWarnings())] : [];

    /// <summary>Not in any other key, where four digits may be a district's code.</summary>
    private static string TimeOf(Entry entry) =>
        entry.Date?.ToString("0.#", CultureInfo.InvariantCulture) ?? Caption.Joined([entry.Label, entry.Caption.Time]);

    private static string YearsOf(IEnumerable<Entry> entries)
    {
        var texts = entries.Select(TimeOf);
        var years = texts.SelectMany(text => Year().Matches(text)).Select(year => year.Value).Order().ToList();
        return years.Count == 0 ? "" : Caption.Joined([years[0], years[^1]], separator: "–");
    }

    [GeneratedRegex(@"\b(1[6-9]|2[0-2])[0-9]{2}\b")]
    private static partial Regex Year();

    private string Subtitle(Entry entry, string date) =>
        Caption.Joined([Caption.Joined([entry.Caption.Text, date]), SexOf(entry.Sex)], separator: " · ");

    private Message SubjectOf()
    {
        var kinds = Chapters.Select(chapter => chapter.Kind).ToHashSet();
        if (!HasLifeTables && Chapters is [{ Kind: not EntryKind.Failure } first, ..])
            return ResultTables.TitleOf(first.First);
        if (HasOnlySummary)
            return new BookMessages.ExpectancySubject();
        if (!kinds.Contains(EntryKind.Forecast))
            return new BookMessages.TablesSubject();

        return kinds.Contains(EntryKind.LifeTable)
            ? new BookMessages.TablesAndForecastSubject()
            : new BookMessages.ForecastSubject();
    }
}
