namespace LifeTableApi.Files.Publishing;

/// <summary>What is to be said of a chapter. A remark on only some of its entries names them first.</summary>
internal sealed class Remarks(Book book)
{
    /// <summary>More might not fit in the tallest row that Excel allows. The remark is repeated for the rest.</summary>
    public const int MostNamesInRow = 40;

    /// <summary>
    /// The figures of one result have its method and its warnings, in the first of them if not in all.
    /// </summary>
    public IEnumerable<string> MethodOf(Chapter chapter) =>
        chapter.Kind switch
        {
            EntryKind.Forecast => MethodOfForecast(chapter),
            EntryKind.Figures => chapter.First.Method,
            _ => Of(chapter, entry => entry.Method),
        };

    public IEnumerable<string> WarningsOf(Chapter chapter) =>
        chapter.Kind == EntryKind.Figures
            ? chapter.Entries.SelectMany(entry => entry.Warnings)
            : Of(chapter, entry => entry.Warnings);

    /// <summary>Its dates share one method, which is reported in full with only one of them.</summary>
    private IEnumerable<string> MethodOfForecast(Chapter forecast)
    {
        foreach (var sentence in forecast.Entries.MaxBy(entry => entry.Method.Count)!.Method)
            yield return sentence;

        if (book.DatesAreMidYears)
            yield return book.Say(new BookMessages.DatesAreMidYears());
        if (forecast.SkipsDates && !book.HasOnlySummary)
            yield return book.Say(new BookMessages.EveryFifthYearPrinted());
    }

    private IEnumerable<string> Of(Chapter chapter, Func<Entry, IEnumerable<string>> remarksOf)
    {
        var byText = chapter
            .Entries.SelectMany(entry => remarksOf(entry).Distinct(), (entry, text) => (Entry: entry, Text: text))
            .GroupBy(remark => remark.Text, remark => remark.Entry);
        foreach (var remark in byText)
        {
            if (remark.Count() == chapter.Entries.Count)
            {
                yield return remark.Key;
                continue;
            }

            foreach (var some in remark.Chunk(MostNamesInRow))
                yield return $"{NamesOf(some, chapter)}: {remark.Key}";
        }
    }

    private string NamesOf(Entry[] some, Chapter chapter)
    {
        if (chapter.Kind != EntryKind.Forecast)
            return string.Join("; ", some.Select(book.SubtitleOf));

        var following = chapter.Entries.SkipWhile(entry => entry != some[0]).Take(some.Length);
        var isUnbroken = some.Length > 1 && following.SequenceEqual(some);
        return isUnbroken
            ? $"{book.DateOf(some[0])}–{book.DateOf(some[^1])}"
            : string.Join("; ", some.Select(book.DateOf));
    }
}
