using LifeTableApi.Domain.Tables;

namespace LifeTableApi.Files.Publishing;

/// <param name="Entries">At most one of each sex; none for a line that heads those below it.</param>
internal sealed record SummaryLine(string Name, Entry[] Entries)
{
    public bool IsSection => Entries.Length == 0;

    public Entry? Of(Sex sex) => Array.Find(Entries, entry => entry.Sex == sex);

    public double Figure(Sex sex, string column) => Of(sex)?.First(column) ?? double.NaN;
}

/// <summary>
/// Which tables share a line of the summary: first those that stand alone, then each forecast by date.
/// </summary>
/// <param name="statesAges">Whether a table that starts above age 0 says so in its name.</param>
internal sealed class SummaryLines(Book book, bool statesAges)
{
    public IEnumerable<SummaryLine> All()
    {
        var forecastTables = book.Entries.Where(entry => entry.Kind == EntryKind.Forecast);
        Entry[] others = [.. book.Entries.Where(entry => entry.Kind is EntryKind.LifeTable or EntryKind.Failure)];
        var forecasts = forecastTables.GroupBy(entry => entry.Caption).SelectMany(Together).ToList();

        if (others.Length > 0 && forecasts.Count > 0)
            yield return Section(book.Say(new BookMessages.TablesSubject()));
        foreach (var line in LinesOf(others, entry => entry.Caption.Text))
            yield return line;

        foreach (var forecast in forecasts)
        {
            var name = forecast[0].Caption.Text;
            if (name.Length > 0)
                yield return Section(name);
            else if (others.Length > 0 || forecasts.Count > 1)
                yield return Section(book.Say(new BookMessages.Forecast()));

            foreach (var line in LinesOf(forecast.OrderBy(entry => entry.Date), book.DateOf))
                yield return line;
        }
    }

    private static SummaryLine Section(string name) => new(name, Entries: []);

    /// <summary>
    /// Tables of one name belong together if they have one method, and no two have the same date and sex. If not, only
    /// those of one result do, since a difference between unrelated tables would mislead.
    /// </summary>
    private static IEnumerable<Entry[]> Together(IEnumerable<Entry> ofOneName)
    {
        var methods = ofOneName.Where(entry => entry.IsLifeTable).DistinctBy(entry => entry.MethodName);
        if (methods.Count() <= 1 && !HasRepeats(ofOneName))
        {
            return
            [
                [.. ofOneName],
            ];
        }

        return ofOneName.GroupBy(entry => entry.Result).Select(result => result.ToArray());
    }

    private static bool HasRepeats(IEnumerable<Entry> entries) =>
        entries.CountBy(entry => (entry.Date, entry.Sex)).Any(same => same.Value > 1);

    private IEnumerable<SummaryLine> LinesOf(IEnumerable<Entry> entries, Func<Entry, string> nameOf)
    {
        foreach (var named in entries.GroupBy(entry => Caption.Joined([nameOf(entry), FirstAgeOf(entry)])))
        {
            foreach (var together in Together(named))
            {
                // Even one result may repeat a name, or a date.
                var isOfEachSexOnce = together.DistinctBy(entry => entry.Sex).Count() == together.Length;
                foreach (var some in together.Chunk(isOfEachSexOnce ? together.Length : 1))
                    yield return new SummaryLine(named.Key, some);
            }
        }
    }

    private string? FirstAgeOf(Entry entry) =>
        statesAges && entry.Ages is [> 0, ..] ? book.Say(new BookMessages.AtAge(entry.Ages[0])) : null;
}
